package golden_test

import (
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestImportsRunOneWay(t *testing.T) {
	const module = "github.com/kmpquiz/kmpquiz"
	out, err := exec.Command("go", "list", "-f", `{{.ImportPath}} {{join .Imports " "}}`, "../...").
		Output()
	require.NoError(t, err)
	allowed := map[string][]string{
		"":          {"internal/cli"},
		"tables":    {},
		"quiz":      {"quiz", "tables"},
		"exercises": {"quiz", "tables"},
	}
	for line := range strings.Lines(string(out)) {
		imports := strings.Fields(line)
		top, _, _ := strings.Cut(
			strings.TrimPrefix(strings.TrimPrefix(imports[0], module), "/"),
			"/",
		)
		for _, imported := range imports[1:] {
			own, isOwn := strings.CutPrefix(imported, module+"/")
			switch prefixes, restricted := allowed[top]; {
			case own == "internal/oracle" || own == "internal/testkit":
				t.Errorf("%s imports %s, which is for tests", imports[0], own)
			case isOwn && restricted:
				assert.True(
					t,
					slices.ContainsFunc(
						prefixes,
						func(prefix string) bool { return strings.HasPrefix(own, prefix) },
					),
					"%s imports %s",
					imports[0],
					own,
				)
			case top == "tables" || top == "quiz":
				assert.False(
					t,
					strings.Contains(imported, ".") || imported == "os" || imported == "time",
					"%s imports %s",
					imports[0],
					imported,
				)
			}
		}
	}
}
