package reader_test

import (
	"errors"
	"testing"

	"github.com/kmpquiz/kmpquiz/quiz/internal/reader"
	"github.com/kmpquiz/kmpquiz/quiz/prose"
	"github.com/kmpquiz/kmpquiz/tables"
)

func TestIsAmbiguous(t *testing.T) {
	pattern := []rune("aaaaaaaaaaaab")
	target := reader.Target{
		Letters: len(pattern),
		Right:   tables.Next1.TableWithEnd(pattern),
		Base:    1,
	}
	for typed, want := range map[string]bool{"0123456789101111": true, "01-2": false} {
		rows, err := reader.Rows(typed, len(pattern))
		if err != nil {
			t.Fatal(err)
		}
		_, err = rows[0].Read(target)
		if _, isSaid := errors.AsType[*prose.Error](err); !isSaid {
			t.Errorf("%s: got %v, want a *prose.Error", typed, err)
		}
		if got := reader.IsAmbiguous(err); got != want {
			t.Errorf("%s: IsAmbiguous(%v) = %v", typed, err, got)
		}
	}
}
