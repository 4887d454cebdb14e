package quiz

import (
	"slices"

	"github.com/kmpquiz/kmpquiz/quiz/internal/books"
	"github.com/kmpquiz/kmpquiz/quiz/prose"
	"github.com/kmpquiz/kmpquiz/tables"
)

// A Book is the id of a textbook, which settles the convention, its numbering and the counting
// rules. The empty Book settles nothing.
type Book string

// Books lists the books.
func Books() []Book {
	var all []Book
	for _, b := range books.All() {
		all = append(all, Book(b.ID))
	}
	return all
}

// ParseBook finds a book by its id, or by its name in Chinese.
func ParseBook(name string) (Book, error) {
	b, err := books.Find(name)
	return Book(b.ID), err
}

func (b Book) entry() books.Book {
	entry, _ := books.Find(string(b)) // an unknown one settles nothing
	return entry
}

// Name says what the book is called.
func (b Book) Name() prose.Phrase { return prose.Say("textbook." + b.entry().ID) }

// Conventions lists those that the book uses, the main one first.
func (b Book) Conventions() []tables.Convention { return b.entry().Conventions }

// Means returns the book's convention for a name as it is typed: its main one for none, and its own
// for "next", "nextval" or "pi". Other names are returned as they are.
func (b Book) Means(name string) string { return string(b.entry().Means(tables.Convention(name))) }

// PrefersAutomaton reports whether the book's table is the automaton's.
func (b Book) PrefersAutomaton() bool { return b.entry().OnlyAutomata }

// Counting adds the book's counting rules to a search.
func (b Book) Counting(s tables.Search) tables.Search {
	entry := b.entry()
	s.StopEarly = s.StopEarly || entry.StopEarly
	s.WithTable = s.WithTable || entry.WithTable
	return s
}

// Kinds lists the kinds that the book's readers meet.
func (b Book) Kinds() []Kind {
	entry := b.entry()
	return slices.DeleteFunc(Kinds(), func(k Kind) bool {
		if k.entry().OfAutomaton {
			return !entry.Automata
		}
		return entry.OnlyAutomata && !k.entry().SameInAnyTable
	})
}
