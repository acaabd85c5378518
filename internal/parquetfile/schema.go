package parquetfile

import (
	"errors"

	"github.com/parquet-go/parquet-go/deprecated"
	"github.com/parquet-go/parquet-go/format"
)

const maxDepth = 100

// Field is a node of the schema.
type Field struct {
	Name     string
	Children []*Field // none for a leaf
	Leaves   []*Field // all those in the field; a leaf has itself
	Repeated bool
	// Wrapper marks a group that is there only to make a list, and stands for its one child.
	Wrapper bool
	// Definition is the level from which the field is present, and Repetition
	// the level at which it repeats.
	Definition, Repetition int32

	// The rest is of a leaf.
	Entries  int64 // its values, nulls and empty lists, in the whole file
	column   int   // its place in each row group
	kind     format.Type
	logical  format.LogicalTypeValue
	width    int // of a value in bytes, or 0 if it varies
	appendTo appender
}

var errSchema = errors.New("its schema is not a tree")

// readSchema makes a tree of elements that are listed parent first.
func readSchema(elements []format.SchemaElement) (*Field, error) {
	root := &Field{}
	rest, err := root.readChildren(&elements[0], elements[1:], 0)
	if err == nil && len(rest) > 0 {
		err = errSchema
	}
	for i, leaf := range root.Leaves {
		leaf.column = i
	}
	return root, err
}

// readChildren takes a group's fields from the start of rest, and returns what follows them.
func (f *Field) readChildren(group *format.SchemaElement, rest []format.SchemaElement, depth int) (_ []format.SchemaElement, err error) {
	if depth >= maxDepth {
		return nil, UnsupportedError{"a schema of more than 100 levels"}
	}
	for range group.NumChildren.V {
		if len(rest) == 0 {
			return nil, errSchema
		}
		element := &rest[0]
		rest = rest[1:]
		child := f.newChild(element)
		if element.Type.Valid && element.NumChildren.V == 0 {
			child.Leaves = []*Field{child}
			err = child.setType(element)
		} else {
			rest, err = child.readChildren(element, rest, depth+1)
		}
		if err != nil {
			return nil, err
		}
		if len(child.Leaves) > 0 {
			f.Children = append(f.Children, child)
			f.Leaves = append(f.Leaves, child.Leaves...)
		}
	}
	f.markWrappers(group)
	return rest, nil
}

func (f *Field) newChild(e *format.SchemaElement) *Field {
	child := &Field{Name: e.Name, Repeated: e.RepetitionType.V == format.Repeated, Definition: f.Definition, Repetition: f.Repetition}
	if e.RepetitionType.V != format.Required {
		child.Definition++
	}
	if child.Repeated {
		child.Repetition++
	}
	return child
}

// markWrappers follows the backward-compatibility rules for lists in the
// format's LogicalTypes.md. A map is a list of keys and values.
func (f *Field) markWrappers(e *format.SchemaElement) {
	if len(f.Children) != 1 || !f.Children[0].Repeated {
		return
	}
	switch logicalType(e).(type) {
	case *format.MapType:
		f.Wrapper = true
	case *format.ListType:
		list := f.Children[0]
		f.Wrapper = true
		if len(list.Children) == 1 && !list.Children[0].Repeated && list.Name != "array" && list.Name != f.Name+"_tuple" {
			list.Wrapper = true
		}
	}
}

// logicalType reads an old file's converted type as the logical type that replaced it.
func logicalType(e *format.SchemaElement) format.LogicalTypeValue {
	if e.LogicalType.Value != nil || !e.ConvertedType.Valid {
		return e.LogicalType.Value
	}
	millis, micros := format.TimeUnit{Value: &format.MilliSeconds{}}, format.TimeUnit{Value: &format.MicroSeconds{}}
	switch e.ConvertedType.V {
	case deprecated.Map, deprecated.MapKeyValue:
		return &format.MapType{}
	case deprecated.List:
		return &format.ListType{}
	case deprecated.Decimal:
		return &format.DecimalType{Scale: e.Scale.V}
	case deprecated.Date:
		return &format.DateType{}
	case deprecated.TimeMillis:
		return &format.TimeType{Unit: millis}
	case deprecated.TimeMicros:
		return &format.TimeType{Unit: micros}
	case deprecated.TimestampMillis:
		return &format.TimestampType{IsAdjustedToUTC: true, Unit: millis}
	case deprecated.TimestampMicros:
		return &format.TimestampType{IsAdjustedToUTC: true, Unit: micros}
	case deprecated.Uint8, deprecated.Uint16, deprecated.Uint32, deprecated.Uint64:
		return &format.IntType{}
	}
	return nil
}
