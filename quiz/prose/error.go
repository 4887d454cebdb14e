package prose

import (
	"errors"
	"strings"
)

// An Error is input that can't be used. Its phrase names the cause and the remedy.
type Error struct{ Phrase Phrase }

// Fail makes an [Error]; its arguments are those of [Say].
func Fail(id string, args ...any) error { return &Error{Say(id, args...)} }

func (e *Error) Error() string { return e.Phrase.outline() }

// outline writes a phrase in no language, for tests and logs: file.encoding(notes.md, 2).
func (p Phrase) outline() string {
	args := make([]string, len(p.Args))
	for i, arg := range p.Args {
		args[i] = arg.outline()
	}
	if len(args) == 0 {
		return p.ID + p.Text
	}
	return p.ID + "(" + strings.Join(args, ", ") + ")"
}

// Reason returns what err has to say.
func Reason(err error) Phrase {
	if known, ok := errors.AsType[*Error](err); ok {
		return known.Phrase
	}
	return Literal(err.Error())
}
