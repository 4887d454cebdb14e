package tables

import (
	"slices"
	"strings"
)

// A Convention is one way of writing a pattern's borders down as a row. An alias that
// [ParseConvention] knows stands for its convention. Any other value has no table: its methods
// return zero values.
type Convention string

// The conventions, each with its row for "abaabc".
const (
	// Next1 is Next0 plus one, indexed from 1: 0 1 1 2 2 3.
	Next1 Convention = "next1"
	// Nextval1 is Nextval0 plus one, indexed from 1: 0 1 0 2 1 3. The 1977 paper calls it next.
	Nextval1 Convention = "nextval1"
	// Next0 is -1, then the longest border before each cell: -1 0 0 1 1 2.
	Next0 Convention = "next0"
	// Nextval0 is the longest border before the cell that is followed by a letter other
	// than the cell's own, or else -1: -1 0 -1 1 0 2.
	Nextval0 Convention = "nextval0"
	// Pi is the longest border up to and including each cell: 0 0 1 1 2 0.
	Pi Convention = "pi"
	// PiMinus1 is Pi less one, the index of the border's last letter: -1 -1 0 0 1 -1.
	PiMinus1 Convention = "pi-1"
	// Border is 0, then the longest border before each cell: 0 0 0 1 1 2.
	Border Convention = "border"
	// Strong is the longest border up to and including each cell that is followed by a letter
	// other than the pattern's next, or else 0: 0 0 1 0 2 0. Gusfield calls it sp′, and CLRS π′.
	Strong Convention = "strong"
)

// Pi1 is Pi numbered from 1, as CLRS has it. Its rows are Pi's, so it must be named.
const Pi1 Convention = "pi1"

// Naive stands in for a convention in a [Search], to match by brute force. It has no table.
const Naive Convention = "naive"

// A definition is all that sets one convention apart. Its lists are words with spaces between.
type definition struct {
	id        Convention
	aliases   string
	symbol    string
	base      int
	offset    int  // a cell is a border's length plus this
	first     int  // the first cell, which is the same for every pattern
	inclusive bool // the cell's own letter belongs to the string examined
	optimised bool
	rare      bool // see [Convention.Rare]
	// plain is what an optimised one is worked from, and renumbered has its rows in the other base.
	plain, renumbered Convention
	// labels are what writers call the row. They steer the verdict where no convention is named.
	labels string
	// confusedWith names the conventions that learners take for this one, the likeliest first.
	confusedWith string
}

// Labels that several conventions share.
const (
	failureLabels = "f fail failure 失配 失败 失效"
	lengthLabels  = "border 前后缀 最大长度 最大公共"
	prefixLabels  = "π pi lps pm pmt prefix partial 部分匹配 前缀表 前缀函数 前缀数组"
)

// Conventions lists the conventions in which a row is recognised unasked, the commonest first.
func Conventions() []Convention {
	return []Convention{Next1, Nextval1, Next0, Nextval0, Pi, PiMinus1, Border, Strong}
}

// AllConventions adds those that count only where they are named. A new one belongs here: in
// [Conventions] it would make rows right that were wrong, and change what seeds give.
func AllConventions() []Convention { return append(Conventions(), Pi1) }

func (c Convention) definition() definition {
	switch c {
	case Next1:
		return definition{
			id:           c,
			aliases:      "next",
			symbol:       "next",
			base:         1,
			offset:       1,
			labels:       "next nxt",
			confusedWith: "nextval1",
		}
	case Nextval1:
		return definition{
			id:           c,
			aliases:      "nextval",
			symbol:       "nextval",
			base:         1,
			offset:       1,
			optimised:    true,
			plain:        Next1,
			labels:       "nextval",
			confusedWith: "next1",
		}
	case Next0:
		return definition{
			id:           c,
			symbol:       "next",
			first:        -1,
			labels:       "next nxt " + failureLabels,
			confusedWith: "nextval0",
		}
	case Nextval0:
		return definition{
			id:           c,
			symbol:       "nextval",
			first:        -1,
			optimised:    true,
			plain:        Next0,
			labels:       "nextval",
			confusedWith: "next0",
		}
	case Pi:
		return definition{
			id:           c,
			aliases:      "lps pm prefix",
			symbol:       "pi",
			inclusive:    true,
			renumbered:   Pi1,
			labels:       prefixLabels + " " + lengthLabels,
			confusedWith: "border nextval0",
		}
	case PiMinus1:
		return definition{
			id:           c,
			symbol:       "f",
			offset:       -1,
			first:        -1,
			inclusive:    true,
			labels:       failureLabels,
			confusedWith: "next0 nextval0",
		}
	case Border:
		return definition{
			id:           c,
			symbol:       "border",
			labels:       lengthLabels,
			confusedWith: "pi nextval0",
		}
	case Strong:
		return definition{
			id:           c,
			aliases:      "sp",
			symbol:       "strong",
			inclusive:    true,
			optimised:    true,
			rare:         true,
			plain:        Pi,
			labels:       "strong sp",
			confusedWith: "pi nextval0",
		}
	case Pi1:
		return definition{
			id:           c,
			symbol:       "pi",
			base:         1,
			inclusive:    true,
			renumbered:   Pi,
			labels:       prefixLabels + " " + lengthLabels,
			confusedWith: "next1 nextval1",
		}
	case Naive:
		return definition{confusedWith: "next0 nextval0"}
	}
	if id, isAlias := ParseConvention(string(c)); isAlias && id != c {
		return id.definition()
	}
	return definition{}
}

// ParseConvention finds a convention by its id or an alias, in any letter case.
func ParseConvention(name string) (Convention, bool) {
	name = strings.ToLower(strings.TrimSpace(name))
	all := AllConventions()
	if at := slices.Index(all, Convention(name)); at >= 0 {
		return all[at], true
	}
	for _, c := range all {
		if slices.Contains(strings.Fields(c.definition().aliases), name) {
			return c, true
		}
	}
	return "", false
}
