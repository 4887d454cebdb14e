// Package wire gives the engine's values their JSON form, for the command line and the web page.
//
// The engine speaks in phrases of no language. Most types here embed one of its values, and add
// that value's phrases as text. Their keys are released, and must stay.
package wire

import (
	"encoding/json"
	"io"
)

// Write writes a value as one line of JSON, in which <, > and & stand as they are.
func Write[Value any](w io.Writer, value Value) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(value)
}
