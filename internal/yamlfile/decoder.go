package yamlfile

import (
	"encoding"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"
	"go.yaml.in/yaml/v4"

	"rulecheck/internal/text/exact"
)

// plainTags are the tags of values that are written as they are meant, unlike !!binary.
var plainTags = []string{"!!str", "!!int", "!!float", "!!bool", "!!null", "!!timestamp", "!!seq", "!!map", "!!python/tuple", "!!python/unicode"}

// decoder fills a struct from the library's nodes. The library's own decoder would
// pass prices through float64 and lose the line of a bad value.
type decoder struct {
	file       string
	keys       map[reflect.Type][]Key
	aliasDepth int // how many aliases led to the value at hand
	aliased    int // how many values all aliases have stood for
}

func (d *decoder) at(n *yaml.Node) Place { return Place{d.file, n.Line} }

// countAliased stops a small file from standing for a huge one.
func (d *decoder) countAliased(n *yaml.Node, values int) error {
	if d.aliasDepth == 0 {
		return nil
	}
	d.aliased += values
	if d.aliased > maxValues || d.aliasDepth > maxDepth {
		return d.at(n).Errorf("aliases expand beyond the limit of two million values; write the values out")
	}
	return nil
}

func (d *decoder) decode(n *yaml.Node, out reflect.Value, tag reflect.StructTag) error {
	if err := d.countAliased(n, 1); err != nil {
		return err
	}
	switch {
	case n.Kind == yaml.AliasNode:
		d.aliasDepth++
		defer func() { d.aliasDepth-- }()
		return d.decode(n.Alias, out, tag)
	case n.Style&yaml.TaggedStyle != 0 && !slices.Contains(plainTags, n.Tag):
		return d.at(n).Errorf("the tag %s is not one that rulecheck reads; remove it and write the value plainly", n.Tag)
	case out.Kind() == reflect.Pointer:
		out.Set(reflect.New(out.Type().Elem()))
		return d.decode(n, out.Elem(), tag)
	case isAbsent(n), isNull(n) && out.Kind() != reflect.String:
		return d.at(n).Errorf("a value is missing here; give one or remove the key")
	}
	if p, ok := out.Addr().Interface().(patch); ok {
		return d.decodeStruct(n, p.value(), p.stated)
	}
	switch _, isText := out.Addr().Interface().(encoding.TextUnmarshaler); {
	case isText:
	case out.Kind() == reflect.Struct:
		return d.decodeStruct(n, out, func(int) {})
	case out.Kind() == reflect.Slice:
		return d.decodeList(n, out, tag)
	case out.Kind() == reflect.Map:
		return d.decodeMap(n, out, tag)
	}
	text, ok := scalar(n)
	if !ok {
		return d.at(n).Errorf("expected a single value here, not a list or a mapping")
	}
	if err := setScalar(out, text, tag); err != nil {
		return d.at(n).Errorf("%w", err)
	}
	return nil
}

func (d *decoder) decodeStruct(n *yaml.Node, out reflect.Value, stated func(field int)) error {
	entries, err := d.entries(n)
	if err != nil {
		return err
	}
	if place := out.FieldByName("At"); place.IsValid() {
		place.Set(reflect.ValueOf(d.at(n)))
	}
	keys, ok := d.keys[out.Type()]
	if !ok {
		keys = Keys(out.Type())
		d.keys[out.Type()] = keys
	}
	given := make([]bool, len(keys))
	for _, e := range entries {
		i := slices.IndexFunc(keys, func(k Key) bool { return k.Name == e.name })
		if i < 0 {
			var known []string
			for _, k := range keys {
				known = append(known, k.Name)
			}
			return d.at(e.key).Errorf("unknown key %q; the keys here are %s", e.name, strings.Join(known, ", "))
		}
		if err := d.decode(e.value, out.FieldByIndex(keys[i].Field.Index), keys[i].Field.Tag); err != nil {
			return err
		}
		given[i] = true
		stated(keys[i].Field.Index[0])
	}
	for i := range keys {
		if keys[i].Required && !given[i] {
			return d.at(n).Errorf("the key %q is missing; add it", keys[i].Name)
		}
	}
	return nil
}

// decodeList takes a lone value as a list of one.
func (d *decoder) decodeList(n *yaml.Node, out reflect.Value, tag reflect.StructTag) error {
	if n.Kind != yaml.SequenceNode {
		out.Set(reflect.MakeSlice(out.Type(), 1, 1))
		return d.decode(n, out.Index(0), tag)
	}
	out.Set(reflect.MakeSlice(out.Type(), 0, 0))
	for i, item := range n.Content {
		out.Grow(1) // Room is made as the items prove good, since a bad one can be two bytes long.
		out.SetLen(i + 1)
		if err := d.decode(item, out.Index(i), tag); err != nil {
			return err
		}
	}
	return nil
}

// decodeMap adds to the entries that out already has. Where the tag lone names
// a key, a single value stands for a mapping of that key to it.
func (d *decoder) decodeMap(n *yaml.Node, out reflect.Value, tag reflect.StructTag) error {
	if n.Kind == yaml.ScalarNode && tag.Get("lone") != "" && out.Type().Elem().Kind() != reflect.Map {
		n = &yaml.Node{Kind: yaml.MappingNode, Content: []*yaml.Node{textNode(tag.Get("lone"), n.Line), n}, Line: n.Line}
	}
	entries, err := d.entries(n)
	if err != nil {
		return err
	}
	if out.IsNil() {
		out.Set(reflect.MakeMap(out.Type()))
	}
	for _, e := range entries {
		key, value := reflect.New(out.Type().Key()).Elem(), reflect.New(out.Type().Elem()).Elem()
		if err := d.decode(e.key, key, ""); err != nil {
			return err
		}
		if old := out.MapIndex(key); old.IsValid() {
			value.Set(old)
		}
		if err := d.decode(e.value, value, tag); err != nil {
			return err
		}
		out.SetMapIndex(key, value)
	}
	return nil
}

func setScalar(out reflect.Value, text string, tag reflect.StructTag) error {
	switch target := out.Addr().Interface().(type) {
	case *decimal.Decimal:
		value, err := exact.Parse(text)
		if err != nil {
			return fmt.Errorf("%q %w; write it like 0.25", text, err)
		}
		if tag.Get("sign") == "positive" && !value.IsPositive() {
			return fmt.Errorf("%s is not allowed here; give a number above zero", text)
		}
		*target = value
	case encoding.TextUnmarshaler:
		return target.UnmarshalText([]byte(text))
	case *bool:
		value, err := strconv.ParseBool(text)
		if err != nil {
			return fmt.Errorf("%q is not allowed here; write true or false", text)
		}
		*target = value
	case *int:
		low, high := Bounds(tag)
		value, err := strconv.Atoi(text)
		if err != nil || value < low || value > high {
			return fmt.Errorf("%q is not allowed here; give a whole number from %d to %d", text, low, high)
		}
		*target = value
	default:
		if choices := Choices(tag); choices != nil {
			i := slices.IndexFunc(choices, func(choice string) bool { return strings.EqualFold(choice, text) })
			if i < 0 {
				return fmt.Errorf("%q is not allowed here; choose from %s", text, strings.Join(choices, ", "))
			}
			text = choices[i]
		}
		if strings.TrimSpace(text) == "" && tag.Get("blank") == "" {
			return errors.New("the value is blank; give one or remove the key")
		}
		out.SetString(text)
	}
	return nil
}
