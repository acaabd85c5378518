package yamlfile

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"go.yaml.in/yaml/v4"
	"go.yaml.in/yaml/v4/plugin/loaderlimits"
)

const (
	maxDepth = 64
	// maxValues is more than any file of MaxSize needs. The library takes about 200 bytes for each.
	maxValues = 2_000_000
)

// parse returns the one document of a file, or nil if the file holds no value.
func parse(name, text string) (*yaml.Node, error) {
	if line := lineOverValueLimit(text); line > 0 {
		return nil, Place{name, line}.Errorf("by this line the file is over the limit of two million values; split it or remove what is not needed")
	}
	text = forLibrary(text)
	root, err := load(name, text)
	if err != nil && (surrogatePair().MatchString(text) || foreignAnchor().MatchString(text)) {
		return load(name, renameAnchors(joinSurrogates(text)))
	}
	return root, err
}

func load(name, text string) (*yaml.Node, error) {
	loader, err := yaml.NewLoader(strings.NewReader(text), yaml.WithPlugin(loaderlimits.New(loaderlimits.DepthValue(maxDepth))))
	if err != nil {
		return nil, err
	}
	var root *yaml.Node
	for {
		var document yaml.Node
		err := loader.Load(&document)
		switch {
		case errors.Is(err, io.EOF):
			return root, nil
		case err != nil:
			return nil, syntaxError(name, text, err)
		case isAbsent(document.Content[0]):
		case root != nil:
			return nil, Place{name, document.Content[0].Line}.Errorf("a second YAML document starts here; keep one to a file")
		default:
			root = document.Content[0]
		}
	}
}

// lineOverValueLimit returns the line on which a text passes maxValues, or 0. It goes by
// the marks that start a value, since the library has no way to stop at a count.
func lineOverValueLimit(text string) int {
	values, number := 0, 0
	for line := range strings.Lines(text) {
		number++
		line = strings.TrimSpace(line)
		if line == "" || line[0] == '#' {
			continue
		}
		values++
		for _, mark := range []string{":", ",", "[", "{", "- "} {
			values += strings.Count(line, mark)
		}
		if values > maxValues {
			return number
		}
	}
	return 0
}

func syntaxError(name, text string, err error) error {
	syntax, ok := errors.AsType[*yaml.LoadError](err)
	if !ok {
		return fmt.Errorf("%s: not valid YAML: %w", name, err)
	}
	at := Place{name, syntax.Mark.Line}
	switch {
	case syntax.Stage == yaml.ReaderStage:
		at.Line = 1 + strings.Count(text[:min(syntax.Mark.Index, len(text))], "\n")
		return at.Errorf("not valid YAML: %s; remove the character", syntax.Message)
	case strings.HasPrefix(syntax.Message, "exceeded max depth"):
		return at.Errorf("nesting is deeper than the limit of %d; flatten it", maxDepth)
	case strings.HasPrefix(syntax.Message, "unknown anchor"):
		return at.Errorf("this alias has no anchor before it; define the anchor or write the value out")
	case syntax.Stage == yaml.ScannerStage && isIndentedWithTab(text, at.Line):
		return at.Errorf("not valid YAML: this line is indented with a tab; use spaces")
	case syntax.Stage == yaml.ScannerStage && syntax.ContextMark.Line > 0:
		at.Line = syntax.ContextMark.Line // where the unfinished key or quotation starts
	}
	at.Line = min(at.Line, 1+strings.Count(strings.TrimRight(text, "\n"), "\n"))
	return at.Errorf("not valid YAML: %s; check the indentation, and put single quotes around any value that has a colon or a backslash, or that starts with a mark such as @ or *", strings.TrimSpace(syntax.Message+" "+syntax.ContextMsg))
}

func isIndentedWithTab(text string, line int) bool {
	lines := strings.Split(text, "\n")
	return line > 0 && line <= len(lines) && strings.HasPrefix(strings.TrimLeft(lines[line-1], " "), "\t")
}
