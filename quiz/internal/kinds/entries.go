package kinds

import (
	"slices"
	"sync"
)

type entry struct {
	id   ID
	kind Kind
}

// define lists the kinds, in the order that a learner meets them.
func define() []entry {
	return []entry{
		{Default, table()},
		{"cell", cell()},
		{"border", border()},
		{"convert", convert()},
		{"find-error", findError()},
		{"resume", resume()},
		{"slide", slide()},
		{"comparisons", comparisons()},
		{"passes", passes()},
		{"position", position()},
		{"count", count()},
		{"alignments", alignments()},
		{"borders", borders()},
		{"period", period()},
		{"dfa", dfa()},
		{"states", states()},
		{"concept", concept()},
	}
}

// defined is written once, on first use. An initialiser won't do, as the entries look entries up.
var defined struct { //nolint:gochecknoglobals // a constant table, which Go has no way to declare
	once    sync.Once
	entries []entry
}

func entries() []entry {
	defined.once.Do(func() { defined.entries = define() })
	return defined.entries
}

// IDs lists the kinds.
func IDs() []ID {
	var ids []ID
	for _, e := range entries() {
		ids = append(ids, e.id)
	}
	return ids
}

// Drawn lists the kinds that are not worded.
func Drawn() []ID { return slices.DeleteFunc(IDs(), func(id ID) bool { return id.Entry().Worded }) }

// Entry returns the kind with this id, or else one whose Shape is nil.
func (id ID) Entry() Kind {
	all := entries()
	for i := range all {
		if all[i].id == id {
			return all[i].kind
		}
	}
	return Kind{}
}
