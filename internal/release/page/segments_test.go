package page

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestSegmentsAreJoined(t *testing.T) {
	const (
		otherSection = "\x05\x03abc"
		// The later one comes first, and the section's length is padded, as the linker does both.
		twoSegments = "\x0b\x8e\x00\x02" +
			"\x00\x41\x0c\x0b\x01\x09" + "\x00\x41\x02\x0b\x02\x07\x07"
		memory      = "\x00\x00\x07\x07\x00\x00\x00\x00\x00\x00\x00\x00\x09"
		joinedInOne = "\x0b\x13\x01" + "\x00\x41\x00\x0b\x0d" + memory
	)
	program := []byte(programHeader + otherSection + twoSegments)
	joined, err := joinSegments(program)
	require.NoError(t, err)
	assert.Equal(t, programHeader+otherSection+joinedInOne, string(joined))

	_, err = joinSegments(program[:len(program)-1])
	assert.Error(t, err, "a program that is cut short")
}
