package tables

import (
	"cmp"
	"strings"
)

// What a convention's definition says, and what follows from it.

// Symbol is the array's name in a formula: "next" in next[j].
func (c Convention) Symbol() string { return c.definition().symbol }

// Base is the index of the first cell and of a text's first letter: 0 or 1.
func (c Convention) Base() int { return c.definition().base }

// Offset is what c adds to a border's length to make a cell.
func (c Convention) Offset() int { return c.definition().offset }

// Inclusive reports whether a cell describes the pattern up to and including its own
// letter. The other conventions look only before the cell, and have an end cell.
func (c Convention) Inclusive() bool { return c.definition().inclusive }

// Optimised reports whether c skips borders that are sure to mismatch again, as nextval does.
func (c Convention) Optimised() bool { return c.definition().optimised }

// Rare reports whether few books use c. It is then shown only on request, and is recognised from a
// whole row, but not from one number.
func (c Convention) Rare() bool { return c.definition().rare }

// Renumbered returns the convention that has c's rows, and numbers them from the other base.
func (c Convention) Renumbered() (Convention, bool) {
	other := c.definition().renumbered
	return other, other != ""
}

// Labels returns the words, in lower case, by which writers call a row of c.
func (c Convention) Labels() []string { return strings.Fields(c.definition().labels) }

// ConfusedWith returns the conventions that learners take for c, the likeliest first.
func (c Convention) ConfusedWith() []Convention {
	var others []Convention
	for id := range strings.FieldsSeq(c.definition().confusedWith) {
		others = append(others, Convention(id))
	}
	return others
}

// A JumpRule says how a row is used: after a mismatch at j, j becomes row[j-Back] + Add.
// Both j and the row's indexes are in the convention's base.
type JumpRule struct {
	Back, Add int
	// AtFirst says that the rule holds at the first letter too, where it leads off the front.
	AtFirst bool
}

// JumpRule returns the rule that [Convention.Jump] follows.
func (c Convention) JumpRule() JumpRule {
	d := c.definition()
	if d.inclusive {
		return JumpRule{Back: 1, Add: d.base - d.offset}
	}
	return JumpRule{Add: d.base - d.offset, AtFirst: d.first-d.offset == -1}
}

// Twin returns the nextval of a next, and the next of a nextval. Other conventions have none.
func (c Convention) Twin() (Convention, bool) {
	d := c.definition()
	if d.id == "" || d.inclusive {
		return "", false
	}
	for _, id := range Conventions() {
		if id == d.plain || id.definition().plain == d.id {
			return id, true
		}
	}
	return "", false
}

// Plain returns the convention that an optimised one is worked from, and any other unchanged.
func (c Convention) Plain() Convention { return cmp.Or(c.definition().plain, c) }
