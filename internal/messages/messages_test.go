package messages

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/kmpquiz/kmpquiz/quiz/prose"
)

var (
	placeholder = regexp.MustCompile(`\{(\d+)`)           // the start of {0}, and its number
	webID       = regexp.MustCompile(`"(web\.[a-z.-]+)"`) // an id as the web page quotes it
)

func isHan(r rune) bool { return unicode.Is(unicode.Han, r) }

func placeholders(template string) []int {
	var used []int
	for _, match := range placeholder.FindAllStringSubmatch(template, -1) {
		n, _ := strconv.Atoi(match[1])
		used = append(used, n)
	}
	return slices.Compact(slices.Sorted(slices.Values(used)))
}

func TestEveryMessageIsInBothLanguages(t *testing.T) {
	seen := map[string]bool{}
	for _, topic := range topics() {
		for id, m := range topic {
			assert.False(t, seen[id], "%s is defined twice", id)
			seen[id] = true
			assert.Equal(t, placeholders(m.en), placeholders(m.zh), id)
			words := strings.ContainsFunc(strings.ReplaceAll(m.en, "kmpquiz", ""), unicode.IsLetter)
			chinese := strings.ContainsFunc(m.zh, isHan)
			assert.True(t, m.en != "" && (chinese || !words), "%s is not translated", id)
		}
	}
}

// uses holds the message ids that the source asks for.
type uses struct {
	counts   map[string][]int // for each id that is spelled out, its calls' argument counts
	prefixes []string         // of the ids that are put together
}

func sourceUses(t *testing.T) uses {
	found := uses{counts: map[string][]int{}}
	visit := func(path string, _ fs.DirEntry, err error) error {
		extension := filepath.Ext(path)
		switch {
		case err != nil:
			return err
		case extension == ".js" || extension == ".html":
			return found.addPage(path)
		case extension == ".go" && !strings.HasSuffix(path, "_test.go"):
			return found.addGo(path)
		}
		return nil
	}
	require.NoError(t, filepath.WalkDir("../..", visit))
	return found
}

func (u *uses) addPage(path string) error {
	source, err := os.ReadFile(path)
	for _, match := range webID.FindAllSubmatch(source, -1) {
		u.counts[string(match[1])] = nil
	}
	return err
}

func (u *uses) addGo(path string) error {
	file, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
	if err != nil {
		return err
	}
	for node := range ast.Preorder(file) {
		if call, ok := node.(*ast.CallExpr); ok && isSayOrFail(call) {
			u.addCall(call)
		}
	}
	return nil
}

func isSayOrFail(call *ast.CallExpr) bool {
	name, ok := call.Fun.(*ast.SelectorExpr)
	return ok && (name.Sel.Name == "Say" || name.Sel.Name == "Fail")
}

func (u *uses) addCall(call *ast.CallExpr) {
	first := call.Args[0]
	for sum, ok := first.(*ast.BinaryExpr); ok; sum, ok = first.(*ast.BinaryExpr) {
		first = sum.X
	}
	literal, ok := first.(*ast.BasicLit)
	if !ok {
		return
	}
	id := strings.Trim(literal.Value, `"`)
	if first == call.Args[0] {
		u.counts[id] = append(u.counts[id], len(call.Args)-1)
	} else {
		u.prefixes = append(u.prefixes, id)
	}
}

func TestSourceAndCatalogueAgree(t *testing.T) {
	all := NewPrinter(English).all
	found := sourceUses(t)
	counts := found.counts
	prefixes := append([]string{"join."}, found.prefixes...)
	require.Greater(t, len(counts), 200)
	for id, each := range counts {
		if assert.NotEmpty(t, all[id].zh, "%s is missing", id) {
			for _, count := range each {
				assert.Len(t, placeholders(all[id].en), count, id)
			}
		}
	}
	for id := range all {
		_, named := counts[id]
		opensID := func(prefix string) bool { return strings.HasPrefix(id, prefix) }
		assert.True(t, named || slices.ContainsFunc(prefixes, opensID), "%s is unused", id)
	}
}

func TestUsersTextIsNotATemplate(t *testing.T) {
	text := NewPrinter(English).Text(prose.Say("cli.did-you-mean", "{0}"))
	assert.Equal(t, `Did you mean {0}?`, text)
}

func TestDetect(t *testing.T) {
	for env, want := range map[[3]string]Language{
		{"zh", "en_US.UTF-8", ""}:   Chinese,
		{"en", "zh_CN", ""}:         English,
		{"", "zh_TW.Big5", "en_GB"}: Chinese,
		{"", "C", "zh_CN.UTF-8"}:    English,
		{"", "", "zh-Hans"}:         Chinese,
		{"fr", "", "de_DE"}:         English,
	} {
		values := map[string]string{"KMPQUIZ_LANG": env[0], "LC_ALL": env[1], "LANG": env[2]}
		assert.Equal(t, want, Detect(func(name string) string { return values[name] }), env)
	}
}
