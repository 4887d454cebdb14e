package markup

// EscapeXML makes text literal in an element or an attribute. It gives what encoding/xml does,
// without a copy where there is nothing to escape.
func EscapeXML(text string) string { return escape(text, xmlReplacement) }

func xmlReplacement(_ string, r rune) string {
	switch r {
	case '"':
		return "&#34;"
	case '\'':
		return "&#39;"
	case '&':
		return "&amp;"
	case '<':
		return "&lt;"
	case '>':
		return "&gt;"
	case '\t':
		return "&#x9;"
	case '\n':
		return "&#xA;"
	case '\r':
		return "&#xD;"
	}
	// XML has no way to write these. U+FFFD is among them because it is how a bad byte is read.
	isForbidden := r < ' ' || '\uFFFD' <= r && r <= '\uFFFF'
	if isForbidden {
		return "\uFFFD"
	}
	return ""
}
