// Package yamlfile reads the project's versioned YAML files strictly: unknown
// keys are refused, numbers keep their digits, and every error has a line.
//
// A struct field is named by its json tag and is required unless the tag says
// omitempty. The tags enum, min and max bound its value.
package yamlfile

import (
	"errors"
	"fmt"
	"reflect"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v4"

	"rulecheck/internal/text/lazy"
	"rulecheck/internal/text/textenc"
)

// MaxSize is the size of the largest file that Decode accepts.
const MaxSize = 10 << 20

// Place is where a value stands. Decode fills in a struct's field of this type.
type Place struct {
	File string
	Line int
}

// Errorf makes an error that names the place.
func (p Place) Errorf(format string, args ...any) error {
	return &placedError{p, fmt.Errorf(format, args...)}
}

type placedError struct {
	Place
	err error
}

func (e *placedError) Error() string { return fmt.Sprintf("%s:%d: %v", e.File, e.Line, e.err) }
func (e *placedError) Unwrap() error { return e.err }

// Decode reads data, the content of the named file, into the struct at out.
// Fields whose keys are absent keep their values.
func Decode[T any](name string, data []byte, out *T) error {
	if len(data) > MaxSize {
		return fmt.Errorf("%s: the file is over the limit of 10 MiB for YAML; split it or remove what is not needed", name)
	}
	text := textenc.Document(data)
	err := decodeText(name, text, reflect.ValueOf(out).Elem())
	if err != nil && strings.HasPrefix(strings.TrimSpace(text), "```") {
		return Place{name, 1}.Errorf("the file starts with a Markdown fence; remove the first and last lines, which start with ```")
	}
	if err == nil || !strings.ContainsAny(text, noBreakSpaces) {
		return err
	}
	// They are lawful inside a value, so they are blamed only if they are the cause.
	mended := strings.Map(func(r rune) rune {
		if strings.ContainsRune(noBreakSpaces, r) {
			return ' '
		}
		return r
	}, text)
	if still := decodeText(name, mended, reflect.ValueOf(new(T)).Elem()); still != nil && still.Error() == err.Error() {
		return err
	}
	return Place{name, noBreakLine(text, err)}.Errorf("this line has a no-break space, which looks like a space but is not one in YAML; it often comes with text pasted from a web page or an email, so replace each with an ordinary space")
}

const noBreakSpaces = "\u00a0\u2007\u202f"

// In an indent, or beside the colon of a key.
var noBreakInLayout = lazy.Regexp(`(?m)^[ -]*(\w+:?)?[` + noBreakSpaces + `]`)

// noBreakLine finds the line whose no-break space most likely caused an error.
func noBreakLine(text string, err error) int {
	lineAt := func(offset int) int { return 1 + strings.Count(text[:offset], "\n") }
	if placed, ok := errors.AsType[*placedError](err); ok {
		number := 0
		for line := range strings.Lines(text) {
			number++
			if number == placed.Line && strings.ContainsAny(line, noBreakSpaces) && !strings.HasPrefix(line, "#") {
				return number
			}
		}
	}
	if found := noBreakInLayout().FindStringIndex(text); found != nil {
		return lineAt(found[1])
	}
	return lineAt(strings.IndexAny(text, noBreakSpaces))
}

func decodeText(name, text string, out reflect.Value) error {
	root, err := parse(name, text)
	if err != nil {
		return err
	}
	if root == nil {
		return fmt.Errorf(`%s: the file is empty; start it with "version: 1"`, name)
	}
	d := decoder{file: name, keys: map[reflect.Type][]Key{}}
	if err := d.checkVersion(root, out.Type()); err != nil {
		return err
	}
	return d.decode(root, out, "")
}

// checkVersion runs first, so that a newer file is not blamed for its new keys.
// The max tag of the field Version is the latest that is read.
func (d *decoder) checkVersion(root *yaml.Node, t reflect.Type) error {
	field, _ := t.FieldByName("Version")
	_, latest := Bounds(field.Tag)
	latest = max(latest, 1)
	entries, err := d.entries(root)
	if err != nil && root.Kind == yaml.MappingNode {
		return err
	}
	for _, e := range entries {
		if e.name != "version" {
			continue
		}
		version, _ := scalar(e.value)
		if n, _ := strconv.Atoi(version); n < 1 || n > latest {
			return d.at(e.key).Errorf("format version %q is not one that this release reads; use version %d or a newer rulecheck", version, latest)
		}
		return nil
	}
	return Place{d.file, 1}.Errorf(`the format version is missing; start the file with "version: %d"`, latest)
}
