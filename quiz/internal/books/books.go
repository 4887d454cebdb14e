// Package books holds what each textbook means by its tables and its counts.
package books

import (
	"slices"
	"strings"

	"github.com/kmpquiz/kmpquiz/quiz/prose"
	"github.com/kmpquiz/kmpquiz/tables"
)

// A Book is all that sets one textbook's questions apart. The zero Book sets nothing.
type Book struct {
	ID string
	// aliases are other names for it, with spaces between.
	aliases string
	// Conventions are those that it uses, the main one first.
	Conventions          []tables.Convention
	StopEarly, WithTable bool
	// Automata says that it teaches the automaton, and OnlyAutomata that it has no other table.
	Automata, OnlyAutomata bool
}

// All lists the books.
func All() []Book {
	from1 := []tables.Convention{tables.Next1, tables.Nextval1}
	from0 := []tables.Convention{tables.Next0, tables.Nextval0}
	pi, pi1 := []tables.Convention{tables.Pi}, []tables.Convention{tables.Pi1}
	failure := []tables.Convention{tables.PiMinus1}
	return []Book{
		{ID: "wangdao", aliases: "王道", Conventions: slices.Concat(from1, from0, pi)},
		{ID: "yanweimin", aliases: "严蔚敏 yan", Conventions: from1},
		{ID: "408", aliases: "统考", Conventions: from0},
		{ID: "zhangming", aliases: "张铭 zhang", Conventions: from0},
		{ID: "dengjunhui", aliases: "邓俊辉 deng", Conventions: from0},
		{ID: "clrs", aliases: "算法导论 cormen", Conventions: pi1, StopEarly: true, Automata: true},
		{
			ID:           "sedgewick",
			aliases:      "princeton algs4",
			Conventions:  from0,
			Automata:     true,
			OnlyAutomata: true,
		},
		{ID: "erickson", Conventions: from1},
		{ID: "opendsa", Conventions: from0[:1], StopEarly: true},
		{ID: "gatech", aliases: "georgiatech", Conventions: pi, StopEarly: true, WithTable: true},
		{ID: "goodrich", Conventions: pi},
		{ID: "dragon", aliases: "龙书 dragonbook aho", Conventions: pi1},
		{ID: "horowitz", aliases: "horowitzsahni sahni", Conventions: failure},
	}
}

// Find returns the book with a name, however that is spaced, or the zero Book for no name.
func Find(name string) (Book, error) {
	if name == "" {
		return Book{}, nil
	}
	isSpacing := func(r rune) bool { return strings.ContainsRune(" -–_《》", r) }
	bare := strings.Join(strings.FieldsFunc(strings.ToLower(name), isSpacing), "")
	var known []string
	for _, b := range All() {
		if bare == b.ID || slices.Contains(strings.Fields(b.aliases), bare) {
			return b, nil
		}
		known = append(known, b.ID)
	}
	what := prose.Say("input.book")
	return Book{}, prose.Fail("input.unknown", what, prose.Quote(name), prose.Items(known))
}

// Means returns the book's convention for a name as it is typed: its main one for none, and its own
// next, nextval or pi for those words. Other names are returned as they are.
func (b Book) Means(name tables.Convention) tables.Convention {
	word := strings.ToLower(string(name))
	for _, c := range b.Conventions {
		if name == "" || word == c.Symbol() {
			return c
		}
	}
	return name
}
