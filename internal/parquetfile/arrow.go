package parquetfile

import (
	"bytes"
	"encoding/base64"
	"encoding/json"
	"errors"
	"time"

	flatbuffers "github.com/google/flatbuffers/go"
)

// The places of fields in Arrow's tables, and the numbers of two types, from
// its Message.fbs and Schema.fbs.
const (
	messageHeader = 2
	schemaFields  = 1

	fieldName     = 0
	fieldTypeKind = 2
	fieldType     = 3
	fieldChildren = 5
	fieldMetadata = 6

	pairKey, pairValue = 0, 1
	typeUnit, typeZone = 0, 1

	arrowTimestamp = 10
	arrowDuration  = 18
)

var arrowUnits = []time.Duration{time.Second, time.Millisecond, time.Microsecond, time.Nanosecond}

var errArrowSchema = errors.New("its Arrow schema cannot be read")

// arrowTimeTypes reads the value of ARROW:schema, which is Arrow's message for
// a schema, in base 64. For each field at the top, it gives a type for each leaf.
func arrowTimeTypes(encoded string) (map[string][]timeType, error) {
	message, err := base64.StdEncoding.DecodeString(encoded)
	if err != nil {
		return nil, errArrowSchema
	}
	const lengthSize = 4
	message = bytes.TrimPrefix(message, []byte("\xff\xff\xff\xff"))[lengthSize:]
	root := arrowTable{flatbuffers.Table{Bytes: message, Pos: flatbuffers.GetUOffsetT(message)}}
	types := map[string][]timeType{}
	// Damage could make fields share their children without end.
	walk := arrowWalk{fieldsLeft: len(message)}
	for _, field := range root.table(messageHeader).tables(schemaFields) {
		types[field.text(fieldName)], err = walk.leafTypes(field, 0)
		if err != nil {
			return nil, err
		}
	}
	return types, nil
}

type arrowWalk struct{ fieldsLeft int }

func (w *arrowWalk) leafTypes(field arrowTable, depth int) (types []timeType, err error) {
	w.fieldsLeft--
	if w.fieldsLeft < 0 || depth > maxDepth {
		return nil, errArrowSchema
	}
	children := field.tables(fieldChildren)
	if len(children) == 0 {
		return []timeType{arrowTimeType(field)}, nil
	}
	for _, child := range children {
		inside, err := w.leafTypes(child, depth+1)
		if err != nil {
			return nil, err
		}
		types = append(types, inside...)
	}
	return types, nil
}

func arrowTimeType(field arrowTable) timeType {
	switch field.GetByteSlot(slot(fieldTypeKind), 0) {
	case arrowTimestamp:
		t := field.table(fieldType)
		return timeType{kind: timestamp, unit: arrowUnits[t.GetInt16Slot(slot(typeUnit), 0)], zone: t.text(typeZone)}
	case arrowDuration:
		t := field.table(fieldType)
		return timeType{kind: duration, unit: arrowUnits[t.GetInt16Slot(slot(typeUnit), 1)]}
	}
	metadata := map[string]string{}
	for _, pair := range field.tables(fieldMetadata) {
		metadata[pair.text(pairKey)] = pair.text(pairValue)
	}
	if metadata["ARROW:extension:name"] != "pandas.period" {
		return timeType{}
	}
	var extension struct{ Freq string }
	_ = json.Unmarshal([]byte(metadata["ARROW:extension:metadata"]), &extension) // A period of no frequency is no date either.
	return timeType{kind: period, frequency: extension.Freq}
}

// arrowTable gives a FlatBuffers table's fields by their places.
type arrowTable struct{ flatbuffers.Table }

func slot(place int) flatbuffers.VOffsetT { return flatbuffers.VOffsetT(4 + 2*place) }

// offset is 0 for a field that is absent.
func (t arrowTable) offset(place int) flatbuffers.UOffsetT {
	return flatbuffers.UOffsetT(t.Offset(slot(place)))
}

func (t arrowTable) tableAt(at flatbuffers.UOffsetT) arrowTable {
	return arrowTable{flatbuffers.Table{Bytes: t.Bytes, Pos: t.Indirect(at)}}
}

func (t arrowTable) table(place int) arrowTable { return t.tableAt(t.Pos + t.offset(place)) }

func (t arrowTable) text(place int) string {
	if t.offset(place) == 0 {
		return ""
	}
	return t.String(t.Pos + t.offset(place))
}

func (t arrowTable) tables(place int) (tables []arrowTable) {
	offset := t.offset(place)
	if offset == 0 {
		return nil
	}
	for i := range t.VectorLen(offset) {
		tables = append(tables, t.tableAt(t.Vector(offset)+flatbuffers.UOffsetT(i*flatbuffers.SizeUOffsetT)))
	}
	return tables
}
