package golden_test

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

func build(b *testing.B, source string) string {
	program := filepath.Join(b.TempDir(), "program.exe")
	out, err := exec.Command("go", "build", "-o", program, source).CombinedOutput()
	require.NoError(b, err, string(out))
	return program
}

// race runs two commands by turns, and reports the first one's time over the second's.
func race(b *testing.B, ours, theirs []string) {
	var spent [2]time.Duration
	for b.Loop() {
		for i, line := range [][]string{ours, theirs} {
			start := time.Now()
			_, err := exec.Command(line[0], line[1:]...).Output()
			spent[i] += time.Since(start)
			require.Contains(b, []int{0, 1}, exitStatus(err))
		}
	}
	b.ReportMetric(float64(spent[0])/float64(spent[1]), "ratio")
	b.ReportMetric(float64(spent[0])/float64(b.N), "ns/op")
}

func BenchmarkCheckAgainstAnEmptyProgram(b *testing.B) {
	empty := filepath.Join(b.TempDir(), "empty.go")
	require.NoError(b, os.WriteFile(empty, []byte("package main\nfunc main() {}\n"), 0o600))
	race(b, []string{build(b, ".."), "check", "abaabc", "011213"}, []string{build(b, empty)})
}

// largeText repeats a file that comes with Go until it fills 200 MB.
func largeText(b *testing.B, path string) string {
	root, err := exec.Command("go", "env", "GOROOT").Output()
	require.NoError(b, err)
	text, err := os.ReadFile(filepath.Join(strings.TrimSpace(string(root)), path))
	if err != nil {
		b.Skip("needs Go's own", path)
	}
	large := filepath.Join(b.TempDir(), "text")
	require.NoError(b, os.WriteFile(large, bytes.Repeat(text, 200e6/len(text)+1), 0o600))
	return large
}

func BenchmarkSearchAgainstGrep(b *testing.B) {
	program := build(b, "..")
	html := largeText(b, "doc/go_spec.html")
	book := largeText(b, "src/testdata/Isaac.Newton-Opticks.txt")
	for _, search := range [][]string{
		{"the needle", html}, {"Saturn", book}, {"antimony", book}, {"interstate", book},
	} {
		for _, rival := range [][]string{{"grep", "-F", "-c"}, {"rg", "--no-mmap", "-F", "-c"}} {
			b.Run(search[0]+"/"+rival[0], func(b *testing.B) {
				if _, err := exec.LookPath(rival[0]); err != nil {
					b.Skip("needs", rival[0])
				}
				ours := append([]string{program, "search", "--count"}, search...)
				race(b, ours, slices.Concat(rival, search))
			})
		}
	}
}
