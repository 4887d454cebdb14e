package paper

import (
	"bytes"
	"slices"

	"github.com/kmpquiz/kmpquiz/internal/folder"
)

// A buffer is text that is written piece by piece, which can't fail.
type buffer struct{ bytes.Buffer }

func (b *buffer) add(pieces ...string) {
	for _, piece := range pieces {
		b.WriteString(piece)
	}
}

// An output is the content of one file: its head, and then what is in its buffer.
type output struct {
	name string
	head string
	buffer
}

func (o *output) file() folder.File {
	return folder.File{Name: o.name, Data: slices.Concat([]byte(o.head), o.Bytes())}
}
