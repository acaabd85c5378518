// Mutate proves that the features hold the reference's code: it makes each
// small change to package reference in turn, and requires a scenario to fail.
//
// Every mutant is compiled into one test binary and switched on by number, so
// none needs a build of its own. Each runs only the feature files that reach it.
// Run it from the project's root; arguments keep only the mutants whose names
// start with one of them, such as ladder.go or ladder.go:42:.
package main

import (
	"context"
	_ "embed"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"
)

var (
	//go:embed testdata/switches.go
	switches string
	//go:embed testdata/harness.go
	harness string
)

func main() {
	log.SetFlags(0)
	if err := run(os.Args[1:]); err != nil {
		log.Fatal(err)
	}
}

func run(only []string) error {
	folder, err := os.MkdirTemp("", "mutate-*")
	if err != nil {
		return err
	}
	defer os.RemoveAll(folder)
	files, mutants, err := instrument("reference")
	if err != nil {
		return err
	}
	files["reference/switches.go"], files["features/harness_test.go"] = switches, harness
	s := suite{folder: folder, reach: map[int][]string{}}
	if err := s.build(files); err != nil {
		return err
	}
	if err := s.survey(); err != nil {
		return err
	}
	fates := map[fate]int{}
	for id, name := range mutants {
		if len(only) > 0 && !slices.ContainsFunc(only, func(prefix string) bool { return strings.HasPrefix(name, prefix) }) {
			continue
		}
		f := s.try(id)
		fates[f]++
		if f != failed {
			fmt.Printf("%s: %s\n", name, f)
		}
	}
	fmt.Printf("%d fail a scenario, %d never end, %d survive, %d are not reached.\n", fates[failed], fates[endless], fates[survived], fates[unreached])
	if fates[survived]+fates[unreached] > 0 {
		return errors.New("add a scenario for each that lives")
	}
	return nil
}

type fate string

const (
	failed    fate = "fails"
	endless   fate = "never ends"
	survived  fate = "survives"
	unreached fate = "is not reached"
)

// suite is the features' test binary, with every mutant in it.
type suite struct {
	folder string
	reach  map[int][]string // the feature files that reach each mutant
	limit  time.Duration    // for one mutant
	killer string           // the file that failed the last mutant, which is likely to fail the next
}

func (s *suite) path(name string) string { return filepath.Join(s.folder, name) }

// build compiles the tests with some files replaced or added.
func (s *suite) build(files map[string]string) error {
	replace := map[string]string{}
	for name, text := range files {
		replace[name] = s.path(filepath.Base(name))
		if err := os.WriteFile(replace[name], []byte(text), 0o600); err != nil {
			return err
		}
	}
	overlay, _ := json.Marshal(map[string]map[string]string{"Replace": replace}) // Strings always marshal.
	if err := os.WriteFile(s.path("overlay.json"), overlay, 0o600); err != nil {
		return err
	}
	if out, err := exec.Command("go", "test", "-c", "-vet=off", "-overlay", s.path("overlay.json"), "-o", s.path("features.test"), "./features").CombinedOutput(); err != nil {
		return fmt.Errorf("%w\n%s", err, out)
	}
	return nil
}

// run gives the harness's output: each feature file's name as it starts.
func (s *suite) run(ctx context.Context, setting string, features ...string) (string, error) {
	cmd := exec.CommandContext(ctx, s.path("features.test"), "-test.run=^TestHarness$")
	cmd.Env = append(os.Environ(), setting, "TMPDIR="+s.folder, "FEATURES="+strings.Join(features, " "))
	out, err := cmd.Output()
	return string(out), err
}

// survey runs each feature file with no mutant, to see which mutants it reaches.
func (s *suite) survey() error {
	start := time.Now()
	err := fs.WalkDir(os.DirFS("features"), ".", func(name string, _ fs.DirEntry, err error) error {
		if err != nil || filepath.Ext(name) != ".feature" {
			return err
		}
		out, err := s.run(context.Background(), "MUTANT=survey", name)
		if err != nil {
			return fmt.Errorf("features/%s fails with no mutant: %w", name, err)
		}
		for line := range strings.Lines(out) {
			if id, err := strconv.Atoi(strings.TrimSpace(line)); err == nil {
				s.reach[id] = append(s.reach[id], name)
			}
		}
		return nil
	})
	s.limit = 3 * time.Since(start)
	return err
}

func (s *suite) try(id int) fate {
	features := s.reach[id]
	if features == nil {
		return unreached
	}
	if i := slices.Index(features, s.killer); i > 0 {
		features[0], features[i] = features[i], features[0]
	}
	ctx, cancel := context.WithTimeout(context.Background(), s.limit)
	defer cancel()
	out, err := s.run(ctx, "MUTANT="+strconv.Itoa(id), features...)
	switch {
	case err == nil:
		return survived
	case ctx.Err() != nil:
		return endless
	}
	for _, name := range features {
		if strings.Contains(out, name) {
			s.killer = name
		}
	}
	return failed
}
