package yamlfile

import (
	"reflect"
	"strconv"
	"strings"
)

// Key is a struct field as a file names it.
type Key struct {
	Name     string
	Required bool
	Field    reflect.StructField
}

// Keys lists the keys of a struct type.
func Keys(t reflect.Type) []Key {
	var keys []Key
	for field := range t.Fields() {
		if name, options, _ := strings.Cut(field.Tag.Get("json"), ","); name != "" && name != "-" {
			keys = append(keys, Key{name, options == "", field})
		}
	}
	return keys
}

// Bounds returns the range of a whole number. It starts at 0 unless tagged.
func Bounds(tag reflect.StructTag) (low, high int) {
	low, _ = strconv.Atoi(tag.Get("min"))
	high, _ = strconv.Atoi(tag.Get("max"))
	return low, high
}

// Choices returns the words that a field may hold, or nil if it may hold any.
func Choices(tag reflect.StructTag) []string {
	if list := tag.Get("enum"); list != "" {
		return strings.Split(list, ",")
	}
	return nil
}

// Patch is a struct of which a file states only some fields, so that a stated
// zero differs from silence.
type Patch[T any] struct {
	Value  T
	fields []int
}

// Apply copies the stated fields onto target.
func (p *Patch[T]) Apply(target *T) {
	for _, i := range p.fields {
		reflect.ValueOf(target).Elem().Field(i).Set(p.value().Field(i))
	}
}

// Empty reports whether no field was stated.
func (p *Patch[T]) Empty() bool { return len(p.fields) == 0 }

type patch interface {
	value() reflect.Value
	stated(field int)
}

func (p *Patch[T]) value() reflect.Value { return reflect.ValueOf(&p.Value).Elem() }
func (p *Patch[T]) stated(field int)     { p.fields = append(p.fields, field) }
