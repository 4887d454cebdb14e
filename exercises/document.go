package exercises

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/kmpquiz/kmpquiz/quiz/prose"
)

// A document is a file being read. Given
//
//	version: 1
//	exercises:
//	  - pattern: abaabc
//	    anser: 011223
//
// ParseSet asks for the exercise as a mapping of known keys, and the document records that
// line 4 has an unknown one. It keeps only its first error, and reading goes on with whatever
// values there are, so that a reader checks once, at its end.
//
// Values are read from the text of their nodes: YAML itself takes 011223 for an octal number.
type document struct {
	name    string
	version int // the one that the file states
	err     error
}

// fail records err, unless it is nil or there is an earlier one.
func (d *document) fail(line int, err error) {
	if d.err == nil && err != nil {
		d.err = prose.Fail("file.at-line", d.name, line, prose.Reason(err))
	}
}

func (d *document) hasFailed() bool { return d.err != nil }

// open parses a file that may have a version up to newest, and the other keys given.
func (d *document) open(text string, newest int, keys ...string) mapping {
	root := d.parse(text)
	if root == nil {
		return mapping{doc: d}
	}
	d.refuseNewer(root, newest)
	m := d.mapping(root, append([]string{"version"}, keys...)...)
	if !m.has("version") {
		d.fail(root.Line, prose.Fail("yaml.no-version", newest))
	}
	d.version = m.number("version", newest, 1, newest)
	return m
}

// parse returns the root of the one YAML document that text must hold, or else fails with nil.
func (d *document) parse(text string) *yaml.Node {
	decoder := yaml.NewDecoder(strings.NewReader(text))
	var first, second yaml.Node
	err := decoder.Decode(&first)
	if errors.Is(err, io.EOF) {
		d.fail(1, prose.Fail("yaml.empty"))
		return nil
	}
	if err == nil {
		err = decoder.Decode(&second)
	}
	if err != nil && !errors.Is(err, io.EOF) {
		d.failSyntax(err)
		return nil
	}
	// A last line of "---" opens a second document with nothing in it, which does no harm.
	if err == nil && second.Content[0].Tag != "!!null" {
		d.fail(second.Line, prose.Fail("yaml.documents"))
		return nil
	}
	return first.Content[0]
}

// failSyntax takes apart an error such as "yaml: line 4: did not find expected key".
func (d *document) failSyntax(err error) {
	message := err.Error()
	line := 1
	_, _ = fmt.Sscanf(message, "yaml: line %d:", &line) // some errors name no line
	parts := strings.Split(message, ": ")
	d.fail(line, prose.Fail("yaml.syntax", parts[len(parts)-1]))
}

// refuseNewer is for before the keys are checked, as a newer version may have more of them.
func (d *document) refuseNewer(root *yaml.Node, newest int) {
	for i := 0; i+1 < len(root.Content); i += 2 {
		key, value := root.Content[i], root.Content[i+1]
		if key.Value != "version" {
			continue
		}
		if version, err := strconv.Atoi(value.Value); err == nil && version > newest {
			d.fail(key.Line, prose.Fail("yaml.newer", version, newest))
		}
	}
}

// resolved returns what an alias such as *questions stands for, and any other node as it is.
func resolved(node *yaml.Node) *yaml.Node {
	if node.Kind == yaml.AliasNode {
		return node.Alias
	}
	return node
}

func isMapping(node *yaml.Node) bool { return resolved(node).Kind == yaml.MappingNode }

// scalar returns the text of a node that must be a single value. The key is for the error.
func (d *document) scalar(node *yaml.Node, key string) string {
	node = resolved(node)
	if node.Kind != yaml.ScalarNode {
		d.fail(node.Line, prose.Fail("yaml.not-scalar", key))
	}
	return node.Value
}

// oneOf returns, in lower case, a value that must be one of the known words.
func (d *document) oneOf(node *yaml.Node, key string, known ...string) string {
	word := strings.ToLower(d.scalar(node, key))
	if !slices.Contains(known, word) {
		d.fail(node.Line, prose.Fail("yaml.one-of", key, prose.Quote(word), prose.Items(known)))
	}
	return word
}
