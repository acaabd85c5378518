//go:build unix

// Command bench runs rulecheck and DuckDB on the same generated feeds, confirms
// that they find the same faults, and prints the table of docs/reference/performance.md.
// Run it from the top of the repository: go run ./bench
package main

import (
	"errors"
	"flag"
	"fmt"
	"log"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"

	"rulecheck/internal/text/english"
	"rulecheck/reference"
)

type bench struct {
	rows, runs int
	seed       uint64
	folder     string
	keep       bool
	only       regexp.Regexp

	book     *reference.Rulebook
	feed     *feed // the last one generated
	feedRows int
}

func main() {
	log.SetFlags(0)
	if len(os.Args) > 2 && os.Args[1] == measureArgument {
		if err := measureChild(os.Args[2:]); err != nil {
			log.Fatal(err)
		}
		return
	}
	var b bench
	flag.IntVar(&b.rows, "rows", 10_000_000, "the rows of the largest feeds; the others are in proportion")
	flag.IntVar(&b.runs, "runs", 5, "runs of each measurement; the median is shown")
	flag.Uint64Var(&b.seed, "seed", 1, "the seed of the feeds")
	flag.StringVar(&b.folder, "keep", "", "keep the feeds in this `folder`, and use those that are there")
	flag.TextVar(&b.only, "only", regexp.MustCompile(""), "measure only the inputs whose names match this `pattern`")
	flag.Parse()
	if err := b.run(); err != nil {
		log.Fatal("bench: ", err)
	}
}

func (b *bench) path(name string) string { return filepath.Join(b.folder, name) }

func command(words ...string) error {
	if out, err := exec.Command(words[0], words[1:]...).CombinedOutput(); err != nil {
		return fmt.Errorf("%s: %w; run this from the top of the repository, with Node.js installed\n%s", words[0], err, out)
	}
	return nil
}

func (b *bench) prepare() (err error) {
	if b.book, err = reference.New(reference.Sources{Chapters: reference.Builtin()}); err != nil {
		return err
	}
	if _, err := os.Stat("bench/node_modules/@duckdb/node-api"); err != nil {
		if err := command("npm", "install", "--prefix", "bench", "--no-package-lock", "--no-audit", "--no-fund"); err != nil {
			return err
		}
	}
	return command("env", "CGO_ENABLED=0", "go", "build", "-o", b.path("rulecheck"), "./cmd/rulecheck")
}

func (b *bench) run() (err error) {
	if b.runs < 1 || b.rows < 1 {
		return errors.New("-runs and -rows are 1 or more")
	}
	b.keep = b.folder != ""
	if !b.keep {
		if b.folder, err = os.MkdirTemp("", "rulecheck-bench-*"); err != nil {
			return err
		}
		defer os.RemoveAll(b.folder)
	}
	if err := errors.Join(os.MkdirAll(b.folder, 0o777), b.prepare()); err != nil {
		return err
	}
	fmt.Printf("%d cores, %s/%s, %s, median of %d\n\n", runtime.NumCPU(), runtime.GOOS, runtime.GOARCH, runtime.Version(), b.runs)
	fmt.Println("| input | rows | size | findings | rulecheck | peak | DuckDB | peak | ratio |\n|---|--:|--:|--:|--:|--:|--:|--:|--:|")
	for _, in := range inputs {
		if b.only.MatchString(in.name) {
			if err := b.compare(in); err != nil {
				return fmt.Errorf("%s: %w", in.name, err)
			}
		}
	}
	return nil
}

// compare prints an input's row of the table.
func (b *bench) compare(in input) error {
	s, err := b.save(in)
	if err != nil {
		return err
	}
	if !b.keep {
		defer os.Remove(s.path)
		defer os.Remove(againstPath(s.path))
	}
	info, err := os.Stat(s.path)
	if err != nil {
		return err
	}
	runs, commands := b.runs, [][]string{append([]string{b.path("rulecheck"), "check", s.path, "--format", "json"}, in.others.arguments(s.path)...)}
	switch {
	case in.percent == 0:
		runs *= 5 // So short a run is all noise, and for DuckDB all start-up, which its time leaves out.
	case in.others.against:
		commands = append(commands, []string{"node", "bench/join.mjs", s.path, againstPath(s.path)})
	case !in.noSQL:
		commands = append(commands, []string{"node", "bench/duckdb.mjs", s.path, s.expiries})
	}
	all, err := measure(runs, commands)
	if err != nil {
		return err
	}
	if err := s.confirm(in.kind, all); err != nil {
		return err
	}
	ours, findings, theirs := all[0], 0, "| | |"
	for _, n := range ours.Counts {
		findings += n
	}
	if len(all) > 1 {
		theirs = fmt.Sprintf("%s | %.1f× |", all[1], all[1].Seconds/ours.Seconds)
	}
	fmt.Printf("| %s | %s | %.1f MB | %s | %s | %s\n", in.name, english.Number(s.Rows), float64(info.Size())/1e6, english.Number(findings), ours, theirs)
	return nil
}

// confirm fails unless rulecheck read every row, and each checker found just
// the faults that were put in.
func (s saved) confirm(k kind, all []measurement) error {
	if read := all[0].Inputs[0].Checked; read != s.Rows {
		return fmt.Errorf("rulecheck checked %d rows of %d", read, s.Rows)
	}
	ours, theirs := maps.Clone(all[0].Counts), all[len(all)-1].Counts
	if k == allWrong {
		s.Planted["strike-missing"] = theirs["strike-missing"]
		for code, more := range s.BeyondSQL {
			ours[code] -= more
			if ours[code] == 0 {
				delete(ours, code)
			}
		}
	}
	if !maps.Equal(ours, s.Planted) || !maps.Equal(theirs, s.Planted) {
		return fmt.Errorf("the faults differ: planted %v, rulecheck %v, DuckDB %v", s.Planted, ours, theirs)
	}
	return nil
}
