package markup_test

import (
	"encoding/xml"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/kmpquiz/kmpquiz/internal/markup"
)

func TestEscapeXMLAgreesWithTheStandardLibrary(t *testing.T) {
	var everyRune strings.Builder
	for r := range rune(0x10100) {
		everyRune.WriteRune(r)
	}
	for _, text := range []string{"", "plain", "<a>", "bad \xff\xfe bytes", everyRune.String()} {
		var want strings.Builder
		require.NoError(t, xml.EscapeText(&want, []byte(text)))
		require.Equal(t, want.String(), markup.EscapeXML(text))
	}
}
