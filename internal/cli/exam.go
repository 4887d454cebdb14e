package cli

import (
	"cmp"
	"path/filepath"
	"strings"
	"time"

	"github.com/kmpquiz/kmpquiz/exercises"
	"github.com/kmpquiz/kmpquiz/internal/exam"
	"github.com/kmpquiz/kmpquiz/internal/folder"
	"github.com/kmpquiz/kmpquiz/internal/marking"
	"github.com/kmpquiz/kmpquiz/internal/messages"
	"github.com/kmpquiz/kmpquiz/internal/paper"
	"github.com/kmpquiz/kmpquiz/internal/textfile"
	"github.com/kmpquiz/kmpquiz/internal/wire"
	"github.com/kmpquiz/kmpquiz/quiz/prose"
)

func examCommand() command {
	return command{
		name: "exam", arguments: "[BLUEPRINT] --out DIR | EXAM.yaml --format F", most: 1, run: runExam, firstPath: 1,
		options: []option{
			{name: "out", short: "o", value: "DIR", usage: prose.Say("flag.exam.out")},
			{name: "variants", value: "N", usage: prose.Say("flag.exam.variants")},
			{name: "class", value: "LIST", usage: prose.Say("flag.exam.class")},
			seedOption(),
			{name: "format", value: "F,...", usage: prose.Say("flag.exam.format"), choices: paper.FormatIDs(), repeats: true},
			{name: "init", usage: prose.Say("flag.exam.init")},
			{name: "force", usage: prose.Say("flag.exam.force")}},
		examples: []string{
			"exam --variants 60 --out midterm",
			"exam midterm/exam.yaml --format docx",
			"exam --init",
			"exam blueprint.yaml --class class.csv --out final --format docx,moodle",
		},
	}
}

type writtenExam struct {
	Seed     int64            `json:"seed"`
	Files    []string         `json:"files"`
	Kept     string           `json:"kept,omitempty"`
	Variants []writtenVariant `json:"variants"`
}

type writtenVariant struct {
	ID        string          `json:"id"`
	Questions []paperQuestion `json:"questions"`
}

type paperQuestion struct {
	wire.Question
	Points float64 `json:"points"`
}

func (c *call) destination(dir string) exam.Destination {
	return exam.Destination{Dir: dir, Force: c.Bool("force"), Now: time.Now()}
}

// printerFor speaks the language that a file names, or else the user's.
func (c *call) printerFor(language string) *messages.Printer {
	return messages.NewPrinter(cmp.Or(messages.Language(language), c.printer.Language()))
}

func runExam(c *call) error {
	if c.Bool("init") {
		return initBlueprint(c)
	}
	formats, err := paper.ParseFormats(c.StringSlice("format"))
	if err != nil {
		return err
	}
	name, text := c.printer.Text(prose.Say("exam.built-in")), exercises.DefaultBlueprint(c.language())
	if c.NArg() > 0 {
		name = c.Args().First()
		if text, err = textfile.Read(name, exercises.MaxExamBytes); err != nil {
			return err
		}
	}
	if exam.IsRecord(text) {
		return writeAgain(c, name, text, formats)
	}
	order, err := c.order(name, text)
	if err != nil {
		return err
	}
	to := c.destination(c.String("out"))
	if err := to.CheckFree(); err != nil {
		return err
	}
	meter := c.log.Meter()
	order.Progress = func(share float64) {
		meter.Show(share, func() prose.Phrase { return prose.Say("exam.working") })
	}
	order.Warn = func(warning prose.Phrase) {
		meter.Clear()
		c.warn(warning)
	}
	made, err := exam.Build(order)
	if meter.Clear(); err != nil {
		return err
	}
	return writeExam(c, made, formats, to.Dir, to.Save)
}

func (c *call) order(name, text string) (exam.Order, error) {
	order := exam.Order{Seed: c.seed()}
	if c.String("out") == "" {
		c.fail(prose.Fail("exam.needs-out"))
	}
	if len(text) > exercises.MaxFileBytes {
		return order, prose.Fail("file.too-large", name, exercises.MaxFileBytes>>20)
	}
	if list := c.String("class"); c.IsSet("class") {
		data, err := textfile.ReadBytes(list, marking.MaxSheetBytes)
		var remarks []prose.Phrase
		if err == nil {
			order.Students, remarks, err = marking.ReadClass(list, data)
		}
		for _, remark := range remarks {
			c.warn(remark)
		}
		c.fail(err)
	}
	order.Variants = c.within("variants", max(1, len(order.Students)), 1, exercises.MaxVariants)
	blueprint, err := exercises.ParseBlueprint(name, text)
	c.fail(err)
	order.Blueprint, order.Printer = blueprint, c.printerFor(blueprint.Language)
	order.LoadSet = func(set string) (exercises.Set, error) { return loadVerifiedSet(set, filepath.Dir(c.Args().First())) }
	return order, c.failure
}

// writeAgain writes the exam that a record holds, beside the record unless told otherwise.
func writeAgain(c *call, name, text string, formats []paper.Format) error {
	for _, flag := range []string{"variants", "seed", "class"} {
		if c.IsSet(flag) {
			return prose.Fail("exam.dealt-already", name, flag)
		}
	}
	made, err := exercises.ParseExam(name, text)
	if err != nil {
		return err
	}
	to := c.destination(cmp.Or(c.String("out"), filepath.Dir(name)))
	return writeExam(c, made, formats, to.Dir, func(files []folder.File) (string, error) { return to.SaveAgain(made, files) })
}

func writeExam(c *call, made exercises.Exam, formats []paper.Format, dir string, save func([]folder.File) (string, error)) error {
	p := c.printerFor(made.Language)
	files, err := exam.Files(made, formats, p)
	if err != nil {
		return err
	}
	_, allowInterrupts := interruptible()
	kept, err := save(files)
	if allowInterrupts(); err != nil {
		return err
	}
	for _, format := range formats {
		for _, warning := range format.Warnings(made) {
			c.warn(warning)
		}
	}
	written := writtenExam{Seed: made.Seed, Kept: kept}
	for _, file := range files {
		written.Files = append(written.Files, filepath.Join(dir, file.Name))
	}
	if !c.json() {
		return c.out.Draw(written.blocks(made, dir)...)
	}
	for _, variant := range made.Variants {
		questions := make([]paperQuestion, len(variant.Items))
		for n, item := range variant.Items {
			questions[n] = paperQuestion{wire.NewQuestion(p, item.Question), item.Points}
		}
		written.Variants = append(written.Variants, writtenVariant{variant.ID, questions})
	}
	return wire.Write(c.out.Out, written)
}

func (w writtenExam) blocks(made exercises.Exam, dir string) []prose.Block {
	first := made.Variants[0]
	questions, _ := first.Items[len(first.Items)-1].Place()
	headline := prose.Say("exam.written", len(made.Variants), questions, first.Points(), made.Seed)
	blocks := []prose.Block{{Style: prose.Success, Text: headline}}
	if n := len(made.Students); n > 0 {
		name := func(s exercises.Student) string { return prose.Quote(strings.TrimSpace(s.Number + " " + s.Name)) }
		blocks[0].Text = prose.Sentences(prose.Say("exam.class", n, name(made.Students[0]), name(made.Students[n-1])), headline)
	}
	for _, path := range w.Files {
		blocks = append(blocks, prose.Text(prose.Literal(path)))
	}
	next := prose.Say("exam.next", filepath.Join(dir, exam.RecordName), filepath.Join(dir, exam.SheetName))
	return append(append(blocks, keptBlocks(w.Kept)...), prose.Title(next))
}

func keptBlocks(kept string) []prose.Block {
	if kept == "" {
		return nil
	}
	return []prose.Block{prose.Title(prose.Say("exam.kept", kept))}
}

type writtenBlueprint struct {
	Files []string `json:"files"`
	Kept  string   `json:"kept,omitempty"`
}

func initBlueprint(c *call) error {
	path := cmp.Or(c.Args().First(), filepath.Join(c.String("out"), "blueprint.yaml"))
	text := exercises.DefaultBlueprint(c.language())
	if path == "-" {
		return c.write(text)
	}
	to, name := c.destination(filepath.Dir(path)), filepath.Base(path)
	kept, err := to.Replace([]folder.File{{Name: name, Data: []byte(text)}}, folder.Existing(to.Dir, []string{name}))
	if err != nil {
		return err
	}
	return show(c, writtenBlueprint{[]string{path}, kept}, func() []prose.Block {
		return append([]prose.Block{prose.Text(prose.Say("exam.initialised", path))}, keptBlocks(kept)...)
	})
}
