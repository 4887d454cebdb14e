package testkit

import (
	"os"
	"os/exec"
	"testing"

	"github.com/stretchr/testify/require"
)

// Missing skips the test, or fails it where KMPQUIZ_REQUIRE_TOOLS is set, as it is in CI.
func Missing(t testing.TB, what string) {
	t.Helper()
	if os.Getenv("KMPQUIZ_REQUIRE_TOOLS") != "" {
		t.Fatalf("%s is not installed", what)
	}
	t.Skipf("%s is not installed", what)
}

// Program returns the path of the first of these programs that is installed.
func Program(t testing.TB, names ...string) string {
	t.Helper()
	for _, name := range names {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	Missing(t, names[0])
	return ""
}

// Run runs a program in dir, and returns what it prints.
func Run(t testing.TB, dir, program string, args ...string) string {
	t.Helper()
	command := exec.CommandContext(t.Context(), Program(t, program), args...)
	command.Dir = dir
	out, err := command.CombinedOutput()
	require.NoError(t, err, string(out))
	return string(out)
}

// Chromium returns the browser's path, and the flags that keep it headless and off the network.
func Chromium(t testing.TB) (path string, flags []string) {
	t.Helper()
	flags = []string{
		"headless", "disable-gpu", "no-first-run",
		"disable-quic", "disable-background-networking", "disable-component-update", "disable-sync",
	}
	if os.Geteuid() == 0 {
		flags = append(flags, "no-sandbox") // it won't start as root otherwise
	}
	return Program(t, "chromium", "chromium-browser", "google-chrome"), flags
}
