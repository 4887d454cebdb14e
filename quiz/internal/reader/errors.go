package reader

import "errors"

// The errors that callers tell apart. Each unwraps to the *prose.Error that says it.

// Misplaced is the error of an answer whose indexes don't fit a convention. They may fit another.
type Misplaced struct{ error }

func (m *Misplaced) Unwrap() error { return m.error }

// ambiguous is the error that [IsAmbiguous] tells.
type ambiguous struct{ error }

func (a *ambiguous) Unwrap() error { return a.error }

// IsAmbiguous reports whether a row was refused because its digits run together, and can be
// split into cells in more than one way.
func IsAmbiguous(err error) bool {
	_, is := errors.AsType[*ambiguous](err)
	return is
}
