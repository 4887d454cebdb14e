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

func placeholders(template string) []int {
	var used []int
	for _, match := range regexp.MustCompile(`\{(\d+)`).FindAllStringSubmatch(template, -1) {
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
			chinese := strings.ContainsFunc(
				m.zh,
				func(r rune) bool { return unicode.Is(unicode.Han, r) },
			)
			assert.True(t, m.en != "" && (chinese || !words), "%s is not translated", id)
		}
	}
}

// sourceUses returns the argument counts of each id that the source spells out, and the
// prefixes of those that it puts together.
func sourceUses(t *testing.T) (counts map[string][]int, prefixes []string) {
	counts = map[string][]int{}
	require.NoError(t, filepath.WalkDir("../..", func(path string, _ fs.DirEntry, err error) error {
		if filepath.Ext(path) == ".js" || filepath.Ext(path) == ".html" {
			source, err := os.ReadFile(path)
			for _, match := range regexp.MustCompile(`"(web\.[a-z.-]+)"`).FindAllSubmatch(source, -1) {
				counts[string(match[1])] = nil
			}
			return err
		}
		if err != nil || filepath.Ext(path) != ".go" || strings.HasSuffix(path, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
		ast.Inspect(file, func(node ast.Node) bool {
			call, ok := node.(*ast.CallExpr)
			if !ok {
				return true
			}
			if name, ok := call.Fun.(*ast.SelectorExpr); ok &&
				slices.Contains([]string{"Say", "Fail"}, name.Sel.Name) {
				id := call.Args[0]
				for sum, ok := id.(*ast.BinaryExpr); ok; sum, ok = id.(*ast.BinaryExpr) {
					id = sum.X
				}
				if literal, ok := id.(*ast.BasicLit); ok && id == call.Args[0] {
					counts[strings.Trim(literal.Value, `"`)] = append(
						counts[strings.Trim(literal.Value, `"`)],
						len(call.Args)-1,
					)
				} else if ok {
					prefixes = append(prefixes, strings.Trim(literal.Value, `"`))
				}
			}
			return true
		})
		return err
	}))
	return counts, prefixes
}

func TestSourceAndCatalogueAgree(t *testing.T) {
	all := NewPrinter(English).all
	counts, prefixes := sourceUses(t)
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
		assert.True(
			t,
			named ||
				slices.ContainsFunc(
					append(prefixes, "join."),
					func(prefix string) bool { return strings.HasPrefix(id, prefix) },
				),
			"%s is unused",
			id,
		)
	}
}

func TestUsersTextIsNotATemplate(t *testing.T) {
	assert.Equal(
		t,
		`Did you mean {0}?`,
		NewPrinter(English).Text(prose.Say("cli.did-you-mean", "{0}")),
	)
}

func TestDetect(t *testing.T) {
	for env, want := range map[[3]string]Language{
		{"zh", "en_US.UTF-8", ""}: Chinese, {"en", "zh_CN", ""}: English, {"", "zh_TW.Big5", "en_GB"}: Chinese,
		{"", "C", "zh_CN.UTF-8"}: English, {"", "", "zh-Hans"}: Chinese, {"fr", "", "de_DE"}: English,
	} {
		values := map[string]string{"KMPQUIZ_LANG": env[0], "LC_ALL": env[1], "LANG": env[2]}
		assert.Equal(t, want, Detect(func(name string) string { return values[name] }), env)
	}
}
