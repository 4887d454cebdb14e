package explain

import (
	"slices"

	"github.com/kmpquiz/kmpquiz/quiz/prose"
	"github.com/kmpquiz/kmpquiz/tables"
)

// A Prover explains the cells of one row. Its methods take cells counted from 0, up to
// the end cell where the convention has one.
//
// Every proof has the same steps. For nextval[5] of abaab, counted from 1:
//
//  1. The cell examines the letters before the fifth, abaa.
//  2. Their longest border is a, so next[5] = 1 + 1 = 2.
//  3. P[5] and P[2] are both b, so the cell inherits nextval[2], which is 1.
type Prover struct {
	pattern    []rune
	convention tables.Convention
	borders    []int // the prefix function
	row        []int
}

// NewProver prepares to explain the row of the non-empty pattern p in c.
func NewProver(p []rune, c tables.Convention) Prover {
	borders := tables.Borders(p)
	return Prover{pattern: p, convention: c, borders: borders, row: c.FromBorders(p, borders)}
}

// A Cell is a value and the facts that prove it.
type Cell struct {
	Index int `json:"index"`
	Value int `json:"value"`
	// Border is the longest border of the first Examined letters, and Length its length.
	Border   string `json:"border"`
	Length   int    `json:"length"`
	Examined int    `json:"examined"`
	// Inherits lists the cells along which a nextval value is handed down, nearest first.
	Inherits []int `json:"inherits,omitempty"`
}

// Cell returns the facts about cell j.
func (pr Prover) Cell(j int) Cell {
	base := pr.convention.Base()
	examined, k := pr.border(j)
	cell := Cell{
		Index:    j + base,
		Value:    pr.row[j],
		Border:   string(pr.pattern[:k]),
		Length:   k,
		Examined: examined,
	}
	for pr.inherits(j) {
		j = pr.source(j)
		cell.Inherits = append(cell.Inherits, j+base)
	}
	return cell
}

// examined returns how many letters decide cell j. So it is also the index of the letter whose
// mismatch reads that cell.
func (pr Prover) examined(j int) int {
	if pr.convention.Inclusive() {
		return j + 1
	}
	return j
}

// border returns how many letters decide cell j, and the length of their longest border.
func (pr Prover) border(j int) (examined, k int) {
	examined = pr.examined(j)
	if examined == 0 {
		return 0, 0
	}
	return examined, pr.borders[examined-1]
}

// source returns the cell that examines just the border of cell j. It is -1 if the border is empty
// and every cell examines a letter.
func (pr Prover) source(j int) int {
	_, k := pr.border(j)
	if pr.convention.Inclusive() {
		return k - 1
	}
	return k
}

// isOptimised reports whether cell j has a border and a letter to compare after it.
func (pr Prover) isOptimised(j int) bool {
	examined := pr.examined(j)
	return pr.convention.Optimised() && 0 < examined && examined < len(pr.pattern)
}

// inherits reports whether cell j takes its source's value, because the plain jump would only
// compare the same letter again.
func (pr Prover) inherits(j int) bool {
	examined, k := pr.border(j)
	return pr.isOptimised(j) && pr.source(j) >= 0 && pr.pattern[examined] == pr.pattern[k]
}

// Heading states cell j.
func (pr Prover) Heading(j int) prose.Block {
	return prose.Title(prose.Say("cell.heading", CellName(pr.convention, j), pr.row[j]))
}

// Where says which letters decide cell j.
func (pr Prover) Where(j int) prose.Phrase {
	c := pr.convention
	letters := pr.pattern[:pr.examined(j)]
	switch {
	case len(letters) == 0:
		return prose.Say("cell.first", CellName(c, 0), pr.row[0])
	case c.Inclusive():
		return prose.Say("cell.upto", j+c.Base(), prose.Excerpt(letters))
	default:
		return prose.Say("cell.before", j+c.Base(), prose.Excerpt(letters))
	}
}

// Border draws the longest border behind cell j, and says why the next longer candidate fails.
func (pr Prover) Border(j int) []prose.Block {
	examined, k := pr.border(j)
	if examined == 0 {
		return nil
	}
	return LongestBorder(pr.pattern[:examined], k)
}

// Proof is the whole argument for cell j.
func (pr Prover) Proof(j int) []prose.Block {
	where := []prose.Block{prose.Text(pr.Where(j))}
	return slices.Concat(where, pr.Border(j), pr.conclusion(j))
}

// ProofByHand is [Prover.Proof] with the prefixes and suffixes listed, as one does on paper.
func (pr Prover) ProofByHand(j int) []prose.Block {
	examined, k := pr.border(j)
	where := []prose.Block{prose.Text(pr.Where(j))}
	candidates := Candidates(pr.pattern[:examined], k)
	return slices.Concat(where, candidates, pr.Border(j), pr.conclusion(j))
}

// Brief is the argument for cell j in one paragraph, for a key.
func (pr Prover) Brief(j int) prose.Block {
	examined, k := pr.border(j)
	if examined == 0 {
		return prose.Text(pr.Where(j))
	}
	letters := prose.Excerpt(pr.pattern[:examined])
	var found prose.Phrase
	if k == 0 {
		found = prose.Say("cell.brief-none", letters)
	} else {
		found = prose.Say("cell.brief", letters, prose.Excerpt(pr.pattern[:k]))
	}
	return prose.Text(append([]prose.Phrase{found}, pr.value(j)...)...)
}

func (pr Prover) conclusion(j int) []prose.Block {
	if pr.examined(j) == 0 {
		return nil
	}
	return []prose.Block{prose.Text(pr.value(j)...)}
}

// value says how the convention turns the border's length into cell j.
func (pr Prover) value(j int) []prose.Phrase {
	c := pr.convention
	plain := pr.plainValue(j)
	switch {
	case !c.Optimised():
		return []prose.Phrase{plain}
	case pr.examined(j) == len(pr.pattern):
		return []prose.Phrase{plain, prose.Say("cell.end", CellName(c, j), pr.row[j])}
	default:
		return []prose.Phrase{plain, pr.Optimisation(j)}
	}
}

// plainValue says what cell j is before any optimising.
func (pr Prover) plainValue(j int) prose.Phrase {
	_, k := pr.border(j)
	name := CellName(pr.convention.Plain(), j)
	switch pr.convention.Offset() {
	case 1:
		return prose.Say("cell.plus-one", name, k, k+1)
	case -1:
		return prose.Say("cell.minus-one", name, k, k-1)
	default:
		return prose.Say("cell.length", name, k)
	}
}

// Optimisation says whether cell j of an optimised row keeps the plain value or inherits one. The
// cell must have a letter before it and one to compare: see [Prover.Optimised].
func (pr Prover) Optimisation(j int) prose.Phrase {
	c := pr.convention
	name, value := CellName(c, j), pr.row[j]
	// After a mismatch at p[examined], the plain table would try p[k].
	examined, k := pr.border(j)
	failedAt, failed := examined+c.Base(), prose.Letter(pr.pattern[examined])
	triedAt, tried := k+c.Base(), prose.Letter(pr.pattern[k])
	switch {
	case pr.inherits(j):
		source := CellName(c, pr.source(j))
		return prose.Say("cell.inherits", failedAt, triedAt, failed, name, source, value)
	case pr.pattern[examined] == pr.pattern[k]:
		return prose.Say("cell.nothing-shorter", name)
	default:
		plain := c.Plain().Symbol()
		return prose.Say("cell.keeps", failedAt, failed, triedAt, tried, name, value, plain)
	}
}

// Optimised lists the cells that have a [Prover.Optimisation].
func (pr Prover) Optimised() []int {
	var cells []int
	for j := range pr.pattern {
		if pr.isOptimised(j) {
			cells = append(cells, j)
		}
	}
	return cells
}
