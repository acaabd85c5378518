//go:build unix

package main

import (
	"cmp"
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
	Inputs  []struct {
		Checked int `json:"rows_checked"`
	}
}

// String gives two cells of the table.
func (m measurement) String() string {
	if m.Seconds < 0.1 {
		return fmt.Sprintf("%.3f s | %d MiB", m.Seconds, m.Peak>>20)
	}
	return fmt.Sprintf("%.2f s | %d MiB", m.Seconds, m.Peak>>20)
}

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
	m.Peak = cmd.ProcessState.SysUsage().(*syscall.Rusage).Maxrss
	if runtime.GOOS != "darwin" {
		m.Peak <<= 10
	}
	// DuckDB's script gives its own seconds, which replace those of the process.
	if err := json.Unmarshal(out, &m); err != nil {
		return err
	}
	maps.DeleteFunc(m.Counts, func(_ string, n int) bool { return n == 0 })
	return json.NewEncoder(os.Stdout).Encode(m)
}

// measure returns each command's median time and highest peak. The commands
// take turns, so that a busy spell slows them alike.
func measure(runs int, commands [][]string) ([]measurement, error) {
	self, err := os.Executable()
	if err != nil {
		return nil, err
	}
	all := make([][]measurement, len(commands))
	for range runs {
		for i, words := range commands {
			cmd := exec.Command(self, append([]string{measureArgument}, words...)...)
			cmd.Stderr = os.Stderr
			var m measurement
			out, err := cmd.Output()
			if err := errors.Join(err, json.Unmarshal(out, &m)); err != nil {
				return nil, fmt.Errorf("%s: %w", words[0], err)
			}
			all[i] = append(all[i], m)
		}
	}
	medians := make([]measurement, len(commands))
	for i, each := range all {
		slices.SortFunc(each, func(a, b measurement) int { return cmp.Compare(a.Seconds, b.Seconds) })
		medians[i] = each[runs/2]
		for _, m := range each {
			medians[i].Peak = max(medians[i].Peak, m.Peak)
		}
	}
	return medians, nil
}
