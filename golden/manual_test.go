package golden_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/kmpquiz/kmpquiz/internal/testkit"
	"github.com/kmpquiz/kmpquiz/quiz"
	"github.com/kmpquiz/kmpquiz/tables"
)

// kmpquiz prepares a command line, in which double quotes keep words together.
func kmpquiz(t testing.TB, dir, language, line string) *exec.Cmd {
	var args []string
	for _, word := range regexp.MustCompile(`"[^"]*"|\S+`).FindAllString(line, -1) {
		args = append(args, strings.Trim(word, `"`))
	}
	if len(args) > 0 && args[0] == "judge" { // on a busy machine, Python may be slow to start
		args = slices.Insert(args, 1, "--timeout=60")
	}
	command := exec.CommandContext(t.Context(), "kmpquiz", args...)
	command.Dir, command.Env = dir, append(
		os.Environ(),
		"KMPQUIZ_LANG="+language,
		"KMPQUIZ_HOME="+filepath.Join(dir, "home"),
		"COLUMNS=",
		"NO_COLOR=",
	)
	return command
}

func manual(t *testing.T) map[string]string {
	paths, err := filepath.Glob("../docs/*.md")
	require.NoError(t, err)
	pages := map[string]string{}
	for _, path := range append(paths, "../README.md") {
		text, err := os.ReadFile(path)
		require.NoError(t, err)
		pages[path] = string(text)
	}
	return pages
}

// A console block is run, and must print what it shows, with "..." for what it leaves out.
// A block whose fence names a file=NAME is that file.
func TestTheManualsExamples(t *testing.T) {
	for path, page := range manual(t) {
		t.Run(filepath.Base(path), func(t *testing.T) {
			t.Parallel()
			dir, language := t.TempDir(), "en"
			if strings.Contains(path, ".zh.") {
				language = "zh"
			}
			for _, block := range regexp.MustCompile("(?ms)^```(\\w+)(?: file=(\\S+))?\n(.*?)^```").FindAllStringSubmatch(page, -1) {
				if block[2] != "" {
					require.NoError(
						t,
						os.WriteFile(filepath.Join(dir, block[2]), []byte(block[3]), 0o600),
					)
				}
				if strings.HasSuffix(block[2], ".py") {
					testkit.Program(t, "python3")
				}
				if strings.HasSuffix(block[2], ".c") {
					testkit.Run(t, dir, testkit.Program(t, "cc"), "-o", "a.out", block[2])
				}
				if block[1] != "console" {
					continue
				}
				for _, example := range regexp.MustCompile(`(?m)^\$ (?:kmpquiz|go run \.) `).Split(block[3], -1)[1:] {
					line, want, _ := strings.Cut(example, "\n")
					assert.NotRegexp(
						t,
						` #|'`,
						regexp.MustCompile(`"[^"]*"`).ReplaceAllString(line, ""),
						"cmd.exe would pass these on",
					)
					got, err := kmpquiz(t, dir, language, line).CombinedOutput()
					require.Contains(t, []int{0, 1}, exitStatus(err), "%s\n%s", line, got)
					if want != "" {
						assert.Regexp(
							t,
							"(?s)^"+strings.ReplaceAll(
								regexp.QuoteMeta(want),
								`\.\.\.`+"\n",
								".*",
							)+"$",
							strings.ReplaceAll(string(got), `\`, "/"),
							line,
						)
					}
				}
			}
		})
	}
}

func TestTheManualsLinksLeadSomewhere(t *testing.T) {
	for path, page := range manual(t) {
		for _, link := range regexp.MustCompile(`\]\(([^)#:]+)[)#]`).FindAllStringSubmatch(page, -1) {
			assert.FileExists(t, filepath.Join(filepath.Dir(path), link[1]), path)
		}
	}
}

func TestThePageOfMistakesIsCompleteAndTrue(t *testing.T) {
	page := manual(t)["../docs/mistakes.md"]
	for _, mistake := range quiz.Mistakes() {
		assert.Contains(t, page, "| `"+string(mistake)+"` |")
	}
	examples := regexp.MustCompile("(?m)^\\| `(\\S+)` \\|[^|]+\\| (\\w+) `(\\S+)` \\| ([-\\d ]+) \\| ([-\\d ]+) \\|$").
		FindAllStringSubmatch(page, -1)
	require.Len(
		t,
		examples,
		slices.Index(quiz.Mistakes(), "no-single-cause")+1,
		"each rule and slip has an example",
	)
	for _, e := range examples {
		report, err := quiz.Check(e[2], e[4], tables.Convention(e[3]))
		require.NoError(t, err)
		assert.Contains(t, report.Rows[0].Mistakes, quiz.Mistake(e[1]))
		assert.Equal(t, e[5], quiz.Cells(report.Rows[0].Expected[:len(e[2])]).String())
	}
}

func TestTheHelpsExamples(t *testing.T) {
	dir := t.TempDir()
	require.NoError(
		t,
		os.WriteFile(filepath.Join(dir, "notes.md"), []byte("P a a b\nnext 0 1 2\n"), 0o600),
	)
	require.NoError(
		t,
		os.WriteFile(
			filepath.Join(dir, "class.csv"),
			[]byte("student,variant,q1,q2,q3,q4,q5,q6,q7,q8a,q8b,q8c\n1,1,A\n"),
			0o600,
		),
	)
	ran := map[string]bool{}
	var visit func(path string)
	visit = func(path string) {
		var help []byte
		for _, language := range []string{"zh", "en"} {
			var err error
			help, err = kmpquiz(t, dir, language, path+" --help").Output()
			require.NoError(t, err)
			assert.NotContains(t, string(help), "!missing")
		}
		for _, child := range regexp.MustCompile(`(?m)^  ([a-z]+)  +[A-Z]`).FindAllSubmatch(help, -1) {
			visit(path + " " + string(child[1]))
		}
		_, examples, _ := strings.Cut(string(help), "Examples:")
		for _, example := range regexp.MustCompile(`(?m)^  kmpquiz (.*)$`).FindAllStringSubmatch(examples, -1) {
			// serve runs until it is stopped, and has a test of its own. The manual runs judge on programs.
			if line := example[1]; !ran[line] && !strings.HasPrefix(line, "serve") &&
				!strings.Contains(line, " -- ") {
				ran[line] = true
				out, err := kmpquiz(t, dir, "en", line).CombinedOutput()
				assert.Contains(t, []int{0, 1}, exitStatus(err), "%s\n%s", line, out)
			}
		}
	}
	visit("")
	assert.Greater(t, len(ran), 30)
}
