package messages_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/kmpquiz/kmpquiz/internal/messages"
	"github.com/kmpquiz/kmpquiz/internal/testkit"
	"github.com/kmpquiz/kmpquiz/quiz"
	"github.com/kmpquiz/kmpquiz/quiz/explain"
	"github.com/kmpquiz/kmpquiz/quiz/prose"
	"github.com/kmpquiz/kmpquiz/tables"
)

func TestEveryEntryHasItsMessages(t *testing.T) {
	phrases := []prose.Phrase{explain.Name(tables.Naive), explain.Definition(tables.Naive)}
	for _, m := range quiz.Mistakes() {
		phrases = append(phrases, m.Name(), m.Advice())
	}
	for _, c := range tables.AllConventions() {
		phrases = append(phrases, explain.Name(c), explain.Definition(c))
	}
	for _, c := range tables.Conventions() { // the drill's menu
		phrases = append(phrases, prose.Say("book."+string(c.Plain())))
	}
	for _, rule := range quiz.Traps() { // what judge says of it
		phrases = append(phrases, prose.Say("mistake."+string(rule)+".code"))
	}
	for _, book := range quiz.Books() {
		phrases = append(phrases, book.Name())
	}
	var blocks []prose.Block
	for seed, spec := range testkit.EverySpec() {
		spec.Choices = 4
		questions, err := quiz.Generate(spec, 1, int64(seed))
		require.NoError(t, err)
		q := questions[0]
		phrases = append(phrases, q.Prompt(), q.Kind.Name(), q.Difficulty.Name())
		blocks = slices.Concat(blocks, q.Solution(), q.Figure(), slices.Concat(q.Hints()...))
		options := []quiz.Pitfall{{Value: q.Choices[0].Value}, {Value: q.Choices[1].Value}}
		for _, wrong := range append(q.Pitfalls(), options...) {
			result, err := q.Mark(wrong.Value.String())
			require.NoError(t, err)
			blocks = append(blocks, result.Explain()...)
		}
		for _, q.Mode = range tables.Modes() {
			if inMode, err := q.Solved(); err == nil {
				phrases = append(phrases, inMode.Prompt())
			}
		}
	}
	for _, block := range blocks {
		phrases = append(phrases, block.Text)
	}
	for _, language := range []messages.Language{messages.English, messages.Chinese} {
		p := messages.NewPrinter(language)
		for _, phrase := range phrases {
			text := p.Text(phrase)
			require.NotContains(t, text, "!missing")
			require.NotContains(t, text, "{")
		}
	}
}
