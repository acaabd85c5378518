package yamlfile

import (
	"strings"

	"go.yaml.in/yaml/v4"
)

// isAbsent reports whether nothing at all was written for a value.
func isAbsent(n *yaml.Node) bool { return isNull(n) && n.Value == "" }

func isNull(n *yaml.Node) bool { return n.Kind == yaml.ScalarNode && n.Tag == "!!null" }

// target returns the value that an alias stands for, and any other value as it is.
func target(n *yaml.Node) *yaml.Node {
	if n.Kind == yaml.AliasNode {
		return n.Alias
	}
	return n
}

// scalar returns a value as it was typed, so that 01 and 0.50 keep their digits.
func scalar(n *yaml.Node) (text string, ok bool) {
	n = target(n)
	text = fromLibrary(n.Value)
	if n.Style&(yaml.LiteralStyle|yaml.FoldedStyle) != 0 {
		return strings.TrimSpace(text), true
	}
	return strings.TrimRight(text, " \t"), n.Kind == yaml.ScalarNode
}

func textNode(text string, line int) *yaml.Node {
	return &yaml.Node{Kind: yaml.ScalarNode, Value: text, Line: line}
}

// entry is one key of a mapping, with its value.
type entry struct {
	name       string
	key, value *yaml.Node
}

// entries lists a mapping's own keys, and then those that its merge key "<<" adds.
func (d *decoder) entries(mapping *yaml.Node) ([]entry, error) {
	if mapping.Kind != yaml.MappingNode {
		return nil, d.at(mapping).Errorf(`expected "key: value" lines here`)
	}
	all := make([]entry, 0, len(mapping.Content)/2)
	lines := map[string]int{}
	var merged []*yaml.Node
	for i := 0; i < len(mapping.Content); i += 2 {
		key, value := splitTightEntry(mapping.Content[i], mapping.Content[i+1])
		name, ok := scalar(key)
		switch {
		case !ok:
			return nil, d.at(key).Errorf("a key must be a single value, not a list or a mapping")
		case lines[name] != 0:
			return nil, d.at(key).Errorf("not valid YAML: the key %q is already given on line %d; keep one of them", name, lines[name])
		case key.Tag != "!!merge":
			all = append(all, entry{name, key, value})
		case target(value).Kind == yaml.SequenceNode:
			merged = target(value).Content
		default:
			merged = []*yaml.Node{value}
		}
		lines[name] = key.Line
	}
	for _, source := range merged {
		more, err := d.mergedEntries(source)
		if err != nil {
			return nil, err
		}
		for _, e := range more {
			if lines[e.name] == 0 { // The first to give a key has it.
				all, lines[e.name] = append(all, e), e.key.Line
			}
		}
	}
	return all, nil
}

// mergedEntries gives each value as an alias, so that decoding it counts toward the limit on aliases.
func (d *decoder) mergedEntries(source *yaml.Node) ([]entry, error) {
	d.aliasDepth++
	defer func() { d.aliasDepth-- }()
	if err := d.countAliased(source, 1+len(target(source).Content)); err != nil {
		return nil, err
	}
	more, err := d.entries(target(source))
	for i, e := range more {
		more[i].value = &yaml.Node{Kind: yaml.AliasNode, Alias: target(e.value), Line: e.value.Line}
	}
	return more, err
}
