package reader

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/kmpquiz/kmpquiz/quiz/prose"
)

// A line of a grid is its numbers, and the words before them.
type line struct {
	words   []token
	numbers []string
}

// firstMark starts a run of letters that stand in for a grid's own, which may be digits or signs.
const firstMark = 'ꀀ'

// A GridReading is a table with a row for each letter.
type GridReading struct {
	Rows [][]int
	// Labelled says that its rows were named by their letters.
	Labelled bool
}

// Grid reads the rows of some letters, each of about so many cells. They are named by their letters
// or stand in order, or else the table has a line for each state, as CLRS prints it.
func Grid(typed string, letters []rune, width int, ask Ask) (GridReading, error) {
	if rows := byEntries(typed, letters, width); rows != nil {
		return GridReading{rows, true}, nil
	}
	a, err := parse(withMarks(typed, letters), width*len(letters), ask.Number)
	if err != nil {
		return GridReading{}, err
	}
	lines, err := a.lines()
	if err != nil {
		return GridReading{}, err
	}
	g := gridder{letters: letters, width: width, typed: typed}
	rows, unnamed := make([][]int, len(letters)), [][]int{}
	isNamed := slices.ContainsFunc(lines, func(l line) bool { return len(l.numbers) > 0 && g.rowOf(l) >= 0 })
	for _, l := range lines {
		cells, at := g.cells(l.numbers), g.rowOf(l)
		switch {
		case len(cells) == 0:
			g.noteHeads(l)
		case at >= 0 && rows[at] != nil && !slices.Equal(rows[at], cells):
			return GridReading{}, prose.Fail("read.two-answers", rows[at], cells)
		case at >= 0:
			rows[at] = cells
		case isCounting(cells) && len(cells) >= width && (isNamed || len(l.words) > 0):
		case isNamed && l.isOfALetter() && slices.Max(cells) == 0: // which the pattern lacks
		case isNamed:
			return GridReading{}, prose.Fail("read.no-role", prose.Quote(strings.Join(l.numbers, " ")))
		default:
			unnamed = append(unnamed, cells)
		}
	}
	if !isNamed {
		rows, err = g.inOrder(unnamed)
	}
	return GridReading{rows, isNamed}, err
}

var entrySyntax = regexp.MustCompile(`(?:δ|[a-z]*) ?\( ?(\d{1,4}) ?, ?['"]?(.)['"]? ?\) ?= ?(\d{1,4})`)

// byEntries reads "δ(0,a)=1, δ(0,b)=0, …", or returns nil if the answer holds anything else.
func byEntries(typed string, letters []rune, width int) [][]int {
	typed = Fold(typed)
	entries := entrySyntax.FindAllStringSubmatch(typed, -1)
	if entries == nil || strings.Trim(entrySyntax.ReplaceAllString(typed, ""), " ,;.。、\r\n\t") != "" {
		return nil
	}
	rows := make([][]int, len(letters))
	for _, entry := range entries {
		state, _ := strconv.Atoi(entry[1]) // both are digits
		next, _ := strconv.Atoi(entry[3])
		at := gridder{letters: letters}.letterOf(entry[2])
		if at < 0 || state > width {
			return nil
		}
		for len(rows[at]) < max(width, state+1) {
			rows[at] = append(rows[at], Open)
		}
		if earlier := rows[at][state]; earlier != Open && earlier != next {
			return nil
		}
		rows[at][state] = next
	}
	return rows
}

// withMarks replaces each letter that labels a row, as in "0: 1 1 3", with its mark.
func withMarks(typed string, letters []rune) string {
	text := []rune(typed)
	for i, r := range text {
		at := slices.Index(letters, r)
		before := strings.TrimRight(string(text[max(0, i-4):i]), ` "'`)
		opens := before == "" || strings.ContainsAny(before[len(before)-1:], ";\n{,") || strings.HasSuffix(before, "；")
		after := strings.TrimLeft(string(text[i+1:min(len(text), i+4)]), ` "'`)
		if at >= 0 && opens && (strings.HasPrefix(after, ":") || strings.HasPrefix(after, "：")) {
			text[i] = firstMark + rune(at)
		}
	}
	return string(text)
}

func (a answer) lines() ([]line, error) {
	all := []line{{}}
	for i, t := range a.tokens {
		last := &all[len(all)-1]
		switch {
		case t.role == denial, t.is(plus, times, slash, relation, ellipsis), t.is(minus) && a.at(i+1).is(digits):
			return nil, prose.Fail("read.stray", a.quote(i, i+1))
		case t.is(digits, blank):
			last.numbers = append(last.numbers, t.text)
		case t.is(word) && len(last.numbers) > 0:
			all = append(all, line{words: tokens{t}})
		case t.is(word):
			last.words = append(last.words, t)
		case t.is(newline, semicolon), t.is(closing) && len(last.numbers) > 1:
			all = append(all, line{})
		}
	}
	return all, nil
}

func (l line) isOfALetter() bool {
	if len(l.words) == 0 {
		return false
	}
	name := l.words[len(l.words)-1].text
	return len([]rune(name)) == 1 || Mentions(name, "other", "others", "else", "其他", "其它", "其余")
}

type gridder struct {
	letters []rune
	width   int
	typed   string
	// heads holds the row of each column, where the letters stand across the top.
	heads []int
}

// letterOf returns which letter a word is, in either case unless both are letters, or -1.
func (g gridder) letterOf(word string) int {
	name := []rune(word)
	if len(name) != 1 {
		return -1
	}
	if at := int(name[0] - firstMark); 0 <= at && at < len(g.letters) {
		return at
	}
	if at := slices.Index(g.letters, name[0]); at >= 0 {
		return at
	}
	return slices.IndexFunc(g.letters, func(r rune) bool { return strings.EqualFold(string(r), word) })
}

// rowOf finds a line's letter in "A", "dfa[A][j]" and "输入 a 时".
func (g gridder) rowOf(l line) int {
	for _, t := range slices.Backward(l.words) {
		name, inside, _ := strings.Cut(t.text, "[")
		for _, word := range []string{strings.Trim(inside, `]'"`), name} {
			if at := g.letterOf(word); at >= 0 {
				return at
			}
		}
	}
	return -1
}

func (g *gridder) noteHeads(l line) {
	var heads []int
	for _, t := range l.words {
		if at := g.letterOf(t.text); at >= 0 {
			heads = append(heads, at)
		}
	}
	if len(heads) == len(g.letters) && len(slices.Compact(slices.Sorted(slices.Values(heads)))) == len(heads) {
		g.heads = heads
	}
}

func (g gridder) cells(texts []string) []int {
	if len(texts) == 1 && g.width > 2 && (len(texts[0]) == g.width || len(texts[0]) == g.width+1) {
		texts = strings.Split(texts[0], "")
	}
	cells := make([]int, len(texts))
	for i, text := range texts {
		n, err := strconv.ParseInt(text, 10, 31)
		if cells[i] = int(n); err != nil {
			cells[i] = Open
		}
	}
	return cells
}

func isCounting(cells []int) bool {
	for j, cell := range cells {
		if cell != j {
			return false
		}
	}
	return true
}

// inOrder gives out rows that have no letters.
func (g gridder) inOrder(lines [][]int) ([][]int, error) {
	k := len(g.letters)
	var firsts []int
	for _, cells := range lines {
		if len(cells) == k+1 {
			firsts = append(firsts, cells[0])
		}
	}
	isByState := len(firsts) == len(lines) && len(lines) >= g.width && isCounting(firsts)
	switch {
	case isByState && (g.heads != nil || len(lines) != k):
		rows := make([][]int, k)
		for _, cells := range lines {
			for column, cell := range cells[1:] {
				if g.heads != nil {
					column = g.heads[column]
				}
				rows[column] = append(rows[column], cell)
			}
		}
		return rows, nil
	case len(lines) == k+1 && isCounting(lines[0]):
		return lines[1:], nil
	case len(lines) == k:
		return lines, nil
	case len(lines) == 1 && len(lines[0]) == k*g.width:
		return slices.Collect(slices.Chunk(lines[0], g.width)), nil
	}
	return nil, prose.Fail("read.grid", prose.Quote(g.typed), prose.Letter(g.letters[0]), prose.Letter(g.letters[k-1]), g.width)
}
