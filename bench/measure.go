//go:build unix

package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"runtime"
	"slices"
	"syscall"
	"time"
)

// measurement is one run of a checker.
type measurement struct {
	Seconds float64
	Peak    int64 // resident bytes
	Counts  counts
}

func (m measurement) mebibytes() int64 { return m.Peak >> 20 }

// measureArgument makes this program run a command and print its measurement.
// A child's peak memory starts from its parent's, so the parent must be small.
const measureArgument = "measure"

func measureChild(command []string) error {
	cmd := exec.Command(command[0], command[1:]...)
	cmd.Stderr = os.Stderr
	start := time.Now()
	out, err := cmd.Output()
	m := measurement{Seconds: time.Since(start).Seconds()}
	if err != nil && (cmd.ProcessState == nil || cmd.ProcessState.ExitCode() != 1) {
		return err
	}
	if m.Peak = cmd.ProcessState.SysUsage().(*syscall.Rusage).Maxrss; runtime.GOOS != "darwin" {
		m.Peak <<= 10
	}
	// DuckDB's script gives its own seconds, which replace those of the process.
	if err := json.Unmarshal(out, &m); err != nil {
		return err
	}
	maps.DeleteFunc(m.Counts, func(_ string, n int) bool { return n == 0 })
	return json.NewEncoder(os.Stdout).Encode(m)
}

// measure returns the median time of several runs, and the highest peak.
func measure(runs int, command ...string) (measurement, error) {
	self, err := os.Executable()
	if err != nil {
		return measurement{}, err
	}
	all := make([]measurement, runs)
	var peak int64
	for i := range all {
		cmd := exec.Command(self, append([]string{measureArgument}, command...)...)
		cmd.Stderr = os.Stderr
		out, err := cmd.Output()
		if err := errors.Join(err, json.Unmarshal(out, &all[i])); err != nil {
			return measurement{}, fmt.Errorf("%s: %w", command[0], err)
		}
		peak = max(peak, all[i].Peak)
	}
	slices.SortFunc(all, func(a, b measurement) int { return int((a.Seconds - b.Seconds) * 1e9) })
	all[runs/2].Peak = peak
	return all[runs/2], nil
}
