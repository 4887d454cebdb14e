package printed_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/kmpquiz/kmpquiz/internal/printed"
	"github.com/kmpquiz/kmpquiz/quiz"
)

func TestPatternsAsBooksPrintThem(t *testing.T) {
	for _, typed := range []string{
		`'abaabc'`, `"abaabc"`, "“abaabc”", "‘abaabc’", "”abaabc“", "「abaabc」", "`abaabc`",
		"$abaabc$", "“abaabc”。", "abaabc ", "abaabc\r",
		`T="abaabc"`, "T=abaabc", "t = 'abaabc'", "P：abaabc", `'T="abaabc"'`,
		"pattern: abaabc", `char p[] = "abaabc";`, `Pattern P = "abaabc"`,
		"模式串：abaabc", "模式串abaabc", "模式串“abaabc”", "模式串 T=“abaabc”",
		"已知模式串t为'abaabc'，", "串S=＂abaabc＂", "模式串为 a b a a b c",
		"abaabc。", "pattern abaabc", "P[1..6]=abaabc", "T1=abaabc", "''abaabc''",
		"a & b & a & a & b & c",
		"a b a a b c", "a, b, a, a, b, c", "a，b，a，a，b，c", "a、b、a、a、b、c",
		"a\tb\ta\ta\tb\tc", "'a b a a b c'", "| a | b | a | a | b | c |",
		"{a,b,a,a,b,c}", "['a', 'b', 'a', 'a', 'b', 'c']", "T = (a, b, a, a, b, c)",
	} {
		s := printed.Read(typed, typed, false)
		assert.Equal(t, []string{"abaabc", "abaabc"}, []string{s.Pattern, s.Text}, typed)
		assert.False(t, s.Note.IsZero(), typed)
		assert.Equal(t, printed.Subject{Pattern: typed}, printed.Read(typed, "", true))
	}
	assert.Equal(t, "to be or not", printed.Read("“to be or not”", "", false).Pattern)
	assert.Equal(t, "pass", printed.Read("模式串pass", "", false).Pattern)
}

func TestWhatIsMeantStays(t *testing.T) {
	for _, typed := range []string{
		"abaabc", "to be or not", "ab ab", "to be ", "上海 上海", "模式串匹配", "a", " ", "''",
		"'a'b'", "it's", "(())", "(ab)", "a=b", "s=s=t", "T=", "=|&=|",
		"a|b|a", "ab,ab", "a + b", "( ) (", "pattern", "text", "ab$ab", "SHE#SHELLS", "a\xffb",
		"a,", "std::string",
	} {
		s := printed.Read(typed, "", false)
		assert.Equal(t, typed, s.Pattern)
		assert.True(t, s.Note.IsZero(), typed)
	}
	spaced := printed.Read("a b", "a cat, a bat", false)
	assert.Equal(t, "a b", spaced.Pattern, "the text has real spaces")
}

func TestARowThatFitsTheLiteralPatternKeepsIt(t *testing.T) {
	for answer, want := range map[string]string{
		"0 0 0 0 1": "a b a",
		"0 0 0 1 1": "a b a",
		"0 0 1":     "aba",
		"0 1 1":     "aba",
		"0 0 …":     "aba",
		"0 0 1 1 2": "aba",
	} {
		s := printed.ForRows("a b a", "", false, func(s printed.Subject) []quiz.Verdict {
			report, _ := quiz.Check(s.Pattern, answer, "")
			return report.Rows
		})
		assert.Equal(t, want, s.Pattern, answer)
	}
}
