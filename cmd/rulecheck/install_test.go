//go:build linux

package main

import (
	"debug/elf"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"testing"

	"rulecheck/internal/testkit"
)

// install runs a script in an empty folder, then the main job with the binary
// that it leaves in bin, from another and with an empty environment.
func install(t *testing.T, script string) (binary, output string) {
	t.Helper()
	if !testkit.Full() {
		t.Skip("skipped without RULECHECK_FULL: it builds the whole program again")
	}
	cmd := exec.CommandContext(t.Context(), "sh", "-ec", script+`
		mkdir empty && cd empty
		env -i ../bin/rulecheck demo sample
		env -i ../bin/rulecheck check sample/listing.csv --trades sample/trades.csv --out report.pdf
		env -i ../bin/rulecheck version`)
	cmd.Dir, cmd.Env = t.TempDir(), append(os.Environ(), "REPO="+testkit.Path(t, "."), "TARGETS=linux/"+runtime.GOARCH)
	out, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("%v:\n%s", err, out)
	}
	testkit.Contains(t, string(out), "PASS  no errors in 3,120 rows")
	return filepath.Join(cmd.Dir, "bin", "rulecheck"), string(out)
}

func TestGoInstallFromAClone(t *testing.T) {
	install(t, `git clone -q "file://$REPO" clone; GOBIN="$PWD/bin" go install -C clone -trimpath ./cmd/rulecheck`)
}

func TestAReleaseArchiveIsStaticAndStamped(t *testing.T) {
	binary, out := install(t, `"$REPO/scripts/release" v9.8.7 .; sha256sum -c SHA256SUMS; mkdir bin; tar -xzf *.tar.gz -C bin --strip-components 1`)
	testkit.Contains(t, out, "rulecheck version v9.8.7")
	file, err := elf.Open(binary)
	testkit.Must(t, err)
	defer file.Close()
	testkit.Equal(t, true, file.Section(".interp") == nil)
}
