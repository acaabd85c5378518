package main

import (
	"fmt"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"rulecheck/internal/check"
	"rulecheck/internal/testkit"
	"rulecheck/reports"
)

// surface is what a program can be written against, a line for each thing.
type surface []string

func (s *surface) add(format string, args ...any) { *s = append(*s, fmt.Sprintf(format, args...)) }

func (s *surface) addCommand(cmd *cobra.Command) {
	s.add("command %s", cmd.CommandPath())
	cmd.Flags().VisitAll(func(f *pflag.Flag) {
		s.add("flag %s --%s %s default %q", cmd.CommandPath(), f.Name, f.Value.Type(), f.DefValue)
	})
	for _, sub := range cmd.Commands() {
		s.addCommand(sub)
	}
}

func (s *surface) addFields(path string, t reflect.Type) {
	s.add("field %s %s", path, t.Kind())
	switch t.Kind() {
	case reflect.Pointer, reflect.Slice, reflect.Map:
		s.addFields(path+"[]", t.Elem())
	case reflect.Struct:
		for field := range t.Fields() {
			name, options, _ := strings.Cut(field.Tag.Get("json"), ",")
			s.addFields(path+"."+name, field.Type)
			if options == "" {
				s.add("field %s.%s is always written", path, name)
			}
		}
	}
}

func (s *surface) addPackage(p *types.Package) {
	// No program can name an internal package, so it may move.
	qualify := func(other *types.Package) string {
		if strings.Contains(other.Path(), "/internal/") {
			return "internal"
		}
		return other.Path()
	}
	var describe func(types.Type) string
	describe = func(t types.Type) string {
		signature, ok := t.(*types.Signature)
		if !ok {
			return types.TypeString(t, qualify)
		}
		list := func(tuple *types.Tuple) (all []string) {
			for v := range tuple.Variables() {
				all = append(all, describe(v.Type()))
			}
			return all
		}
		return fmt.Sprint("func", list(signature.Params()), list(signature.Results()), map[bool]string{true: " variadic"}[signature.Variadic()])
	}
	for _, name := range slices.DeleteFunc(p.Scope().Names(), func(name string) bool { return !token.IsExported(name) }) {
		object := p.Scope().Lookup(name)
		name = p.Path() + "." + name
		s.add("go %s %s", name, describe(object.Type()))
		if !isType(object) {
			if constant, ok := object.(*types.Const); ok {
				s.add("go %s = %s", name, constant.Val().ExactString())
			}
			continue
		}
		s.addMembers(name, object.Type(), describe)
	}
}

func isType(object types.Object) bool {
	_, ok := object.(*types.TypeName)
	return ok
}

func (s *surface) addMembers(name string, t types.Type, describe func(types.Type) string) {
	if types.Comparable(t) {
		s.add("go %s is comparable", name)
	}
	if fields, ok := t.Underlying().(*types.Struct); ok {
		for field := range fields.Fields() {
			if field.Exported() {
				s.add("go %s.%s %s", name, field.Name(), describe(field.Type()))
			}
		}
	} else {
		s.add("go %s is %s", name, describe(t.Underlying()))
	}
	for mark, receiver := range map[string]types.Type{"": t, "*": types.NewPointer(t)} {
		for method := range types.NewMethodSet(receiver).Methods() {
			if method.Obj().Exported() {
				s.add("go (%s%s).%s %s", mark, name, method.Obj().Name(), describe(method.Type()))
			}
		}
	}
}

func exportedPackages(t *testing.T) (all []*types.Package) {
	t.Helper()
	list := exec.CommandContext(t.Context(), testkit.Tool(t, "go"), "list", "-export", "-deps", "-f", "{{.ImportPath}} {{.Export}}", ".", "./reference", "./reports/...", "./steps", "./features", "./fixtures")
	list.Dir = testkit.Path(t, ".")
	out, err := list.Output()
	testkit.Must(t, err)
	compiled := map[string]string{}
	from := importer.ForCompiler(token.NewFileSet(), "gc", func(path string) (io.ReadCloser, error) { return os.Open(compiled[path]) })
	for line := range strings.Lines(string(out)) {
		path, file, _ := strings.Cut(strings.TrimSpace(line), " ")
		compiled[path] = file
		if strings.HasPrefix(path+"/", "rulecheck/") && !strings.Contains(path, "/internal/") {
			p, err := from.Import(path)
			testkit.Must(t, err)
			all = append(all, p)
		}
	}
	return all
}

// Each release leaves its surface in testdata/release-N, which never changes.
// With RULECHECK_RELEASE=N this test writes that file.
func TestEveryReleasedNameStillStands(t *testing.T) {
	var now surface
	now.addCommand(newRoot())
	now.addFields("report", reflect.TypeFor[reports.Report]())
	now.add("exit codes %d %d %d", exitConforms, exitFindings, exitCouldntCheck)
	for _, code := range check.Codes() {
		now.add("code %s", code.Code)
	}
	for _, p := range exportedPackages(t) {
		now.addPackage(p)
	}
	slices.Sort(now)
	if n := os.Getenv("RULECHECK_RELEASE"); n != "" {
		testkit.Must(t, os.MkdirAll("testdata/release-"+n, 0o777))
		testkit.Must(t, os.WriteFile("testdata/release-"+n+"/surface.txt", []byte(strings.Join(now, "\n")+"\n"), 0o644)) // It is a source file.
	}
	releases, err := filepath.Glob("testdata/release-*/surface.txt")
	testkit.Must(t, err)
	if len(releases) == 0 {
		t.Fatal("no release is recorded")
	}
	for _, release := range releases {
		for line := range strings.Lines(testkit.Read(t, release)) {
			// The types that steps.Setup once took from an internal package are now its own.
			if strings.HasPrefix(line, "go rulecheck/steps.Setup.") {
				line = strings.ReplaceAll(line, "internal.", "rulecheck/steps.")
			}
			if _, found := slices.BinarySearch(now, strings.TrimSpace(line)); !found {
				t.Errorf("%s: gone or changed: %s", release, line)
			}
		}
	}
}
