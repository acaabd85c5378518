package testkit

import (
	"encoding"
	"encoding/json"
	"reflect"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"go.yaml.in/yaml/v4"

	"rulecheck/internal/yamlfile"
)

type schema struct {
	Dialect     string             `json:"$schema,omitempty"`
	Title       string             `json:"title,omitempty"`
	Description string             `json:"description,omitempty"`
	Type        string             `json:"type,omitempty"`
	AnyOf       []*schema          `json:"anyOf,omitempty"`
	Enum        []string           `json:"enum,omitempty"`
	Pattern     string             `json:"pattern,omitempty"`
	Minimum     *int               `json:"minimum,omitempty"`
	Maximum     *int               `json:"maximum,omitempty"`
	Items       *schema            `json:"items,omitempty"`
	Required    []string           `json:"required,omitempty"`
	Properties  map[string]*schema `json:"properties,omitempty"`
	Names       *schema            `json:"propertyNames,omitempty"`
	Others      json.RawMessage    `json:"additionalProperties,omitempty"`
}

var patterns = map[string]string{"Date": `^\d{4}-\d\d-\d\d$`, "ContractMonth": `^\d{4}-\d\d$`, "Clock": `^\d\d?:\d\d$`}

// Schema holds a committed JSON Schema to the type that reads or writes the
// file, and returns a function that validates JSON or YAML against it. A file
// that users write is closed to other keys; a report may gain some.
func Schema[T any](t testing.TB, relative, title string, written bool) (validate func(document string) error) {
	t.Helper()
	root := schemaOf(reflect.TypeFor[T](), "", written)
	root.Dialect, root.Title = "https://json-schema.org/draft/2020-12/schema", title
	data, err := json.MarshalIndent(root, "", "  ")
	Must(t, err)
	Generated(t, relative, string(data)+"\n")
	compiled, err := jsonschema.NewCompiler().Compile(Path(t, relative))
	Must(t, err)
	return func(document string) error {
		if written {
			document = yamlAsJSON(t, document)
		}
		value, err := jsonschema.UnmarshalJSON(strings.NewReader(document))
		Must(t, err)
		return compiled.Validate(value)
	}
}

func schemaOf(t reflect.Type, tag reflect.StructTag, written bool) *schema {
	value := reflect.New(t).Interface()
	if choices, ok := value.(interface{ Choices() []string }); ok {
		return &schema{Enum: choices.Choices()}
	}
	_, isText := value.(encoding.TextUnmarshaler)
	switch kind := t.Kind(); {
	case patterns[t.Name()] != "":
		return &schema{Type: "string", Pattern: patterns[t.Name()]}
	case yamlfile.Choices(tag) != nil:
		return &schema{Enum: yamlfile.Choices(tag)}
	case isText, kind == reflect.String && written: // YAML reads 01 and 0.50 as numbers.
		return &schema{AnyOf: []*schema{{Type: "string"}, {Type: "number"}}}
	case kind == reflect.String:
		return &schema{Type: "string"}
	case kind == reflect.Bool:
		return &schema{Type: "boolean"}
	case kind == reflect.Int:
		s := &schema{Type: "integer"}
		if low, high := yamlfile.Bounds(tag); high > 0 {
			s.Minimum, s.Maximum = &low, &high
		}
		return s
	case kind == reflect.Pointer:
		return schemaOf(t.Elem(), tag, written)
	case kind == reflect.Slice:
		list := &schema{Type: "array", Items: schemaOf(t.Elem(), tag, written)}
		if written && list.Items.Type != "object" {
			return &schema{AnyOf: []*schema{list, list.Items}}
		}
		return list
	case kind == reflect.Map:
		return mapSchema(t, tag, written)
	case strings.HasPrefix(t.Name(), "Patch["):
		return schemaOf(t.Field(0).Type, tag, written)
	}
	s := &schema{Type: "object", Properties: map[string]*schema{}}
	if written {
		s.Others = json.RawMessage("false")
	}
	for _, key := range keysOf(t) {
		s.Properties[key.Name] = schemaOf(key.Field.Type, key.Field.Tag, written)
		s.Properties[key.Name].Description = key.Field.Tag.Get("doc")
		if key.Required {
			s.Required = append(s.Required, key.Name)
		}
	}
	return s
}

// keysOf returns a struct's keys, with those of the structs that it embeds.
func keysOf(t reflect.Type) []yamlfile.Key {
	var keys []yamlfile.Key
	for field := range t.Fields() {
		if field.Anonymous && field.Tag.Get("json") == "" && field.Type.Kind() == reflect.Struct {
			keys = append(keys, keysOf(field.Type)...)
		}
	}
	return append(keys, yamlfile.Keys(t)...)
}

func mapSchema(t reflect.Type, tag reflect.StructTag, written bool) *schema {
	values := schemaOf(t.Elem(), tag, written)
	s := &schema{Type: "object"}
	s.Others, _ = json.Marshal(values) // A schema always marshals.
	if t.Key().Kind() != reflect.String {
		s.Names = schemaOf(t.Key(), "", written)
	}
	if tag.Get("lone") != "" && t.Elem().Kind() != reflect.Map {
		return &schema{AnyOf: []*schema{s, values}}
	}
	return s
}

// yamlAsJSON converts a document as an editor does before it applies a schema: dates and keys are text.
func yamlAsJSON(t testing.TB, document string) string {
	t.Helper()
	var root yaml.Node
	Must(t, yaml.Unmarshal([]byte(document), &root))
	var retag func(*yaml.Node)
	retag = func(parent *yaml.Node) {
		for i, n := range parent.Content {
			if n.Tag == "!!timestamp" || parent.Kind == yaml.MappingNode && i%2 == 0 {
				n.Tag = "!!str"
			}
			retag(n)
		}
	}
	retag(&root)
	var value any
	Must(t, root.Decode(&value))
	converted, err := json.Marshal(value)
	Must(t, err)
	return string(converted)
}
