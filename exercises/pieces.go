package exercises

import (
	"runtime"
	"strings"
	"sync"
)

// The YAML parser takes some 170 bytes for each number, which is half a gigabyte for the largest
// exam. So a file that is laid out as Exam.YAML writes it is cut into pieces, each parsed alone:
//
//	version: 2          the head
//	variants:
//	  - id: "1"         one piece
//	    questions: ...
//	  - id: "2"         another
//	    questions: ...
//
// A cut that falls within quotation marks or brackets, or that parts an alias from its anchor,
// leaves a piece that won't parse. After any failure the file is read whole instead, and only that
// reading reports errors.

const (
	variantsLine = "variants:\n"
	variantStart = "  - "
)

// parseInPieces returns what ParseExam would, if ok.
func parseInPieces(text string) (exam Exam, ok bool) {
	head, pieces := cutExam(text)
	if len(pieces) == 0 || len(pieces) > MaxVariants {
		return Exam{}, false
	}
	d := &document{}
	exam, root := d.openExam(head + "\nvariants: []")
	if d.hasFailed() {
		return Exam{}, false
	}
	for _, variant := range readPieces(pieces, d.version) {
		if variant.checkAgainst(exam.Variants) != nil {
			return Exam{}, false
		}
		exam.Variants = append(exam.Variants, variant)
	}
	exam.Students = root.students(exam.Variants)
	return exam, !d.hasFailed()
}

// cutExam returns no pieces for a file that is laid out in another way.
func cutExam(text string) (head string, pieces []string) {
	text = strings.ReplaceAll(text, "\r\n", "\n")
	head, rest, found := strings.Cut(text, "\n"+variantsLine)
	endsDocument := strings.Contains(rest, "\n---") || strings.Contains(rest, "\n...")
	if !found || endsDocument {
		return "", nil
	}
	for strings.HasPrefix(rest, variantStart) {
		end := len(rest)
		if lineBreak := strings.Index(rest, "\n"+variantStart); lineBreak >= 0 {
			end = lineBreak + 1
		}
		pieces = append(pieces, rest[:end])
		rest = rest[end:]
	}
	return head, pieces
}

// readPieces reads on every core, as working out the answers takes longer than parsing.
func readPieces(pieces []string, version int) []Variant {
	room := min(MaxPaperQuestions, MaxExamQuestions/len(pieces))
	variants := make([]Variant, len(pieces))
	workers := runtime.GOMAXPROCS(0)
	var group sync.WaitGroup
	for first := range workers {
		group.Go(func() {
			for i := first; i < len(pieces); i += workers {
				variants[i] = readPiece(pieces[i], version, room)
			}
		})
	}
	group.Wait()
	return variants
}

// readPiece returns a variant with no questions after any failure.
func readPiece(piece string, version, room int) Variant {
	d := &document{version: version}
	root := d.parse(variantsLine + piece)
	if root == nil {
		return Variant{}
	}
	var variant Variant
	for _, node := range d.mapping(root, "variants").list("variants", 1) {
		variant = d.variant(node, room)
	}
	if d.hasFailed() {
		return Variant{}
	}
	return variant
}
