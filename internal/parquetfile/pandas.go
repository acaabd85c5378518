package parquetfile

import (
	"encoding/json"
	"errors"
	"fmt"
	"time"

	"rulecheck/internal/text/lazy"
)

// numpyTime matches such types as datetime64[ns, Asia/Tokyo], timedelta64[us] and period[M].
var numpyTime = lazy.Regexp(`(datetime64|timedelta64|period)\[([^,\]]+)`)

// pandasTimeTypes reads what pandas records of its columns. fastparquet writes
// this, and no Arrow schema.
func pandasTimeTypes(metadata string) (map[string][]timeType, error) {
	if !numpyTime().MatchString(metadata) {
		return nil, nil
	}
	var frame struct {
		Columns []struct {
			Name      string `json:"field_name"`
			NumpyType string `json:"numpy_type"`
			Metadata  struct{ Timezone string }
		}
	}
	// A field of another type, such as a column named by a number, is passed over.
	if syntax, ok := errors.AsType[*json.SyntaxError](json.Unmarshal([]byte(metadata), &frame)); ok {
		return nil, fmt.Errorf("its pandas metadata cannot be read: %w", syntax)
	}
	types := map[string][]timeType{}
	for _, column := range frame.Columns {
		m := numpyTime().FindStringSubmatch(column.NumpyType)
		if m == nil {
			continue
		}
		unit, _ := time.ParseDuration("1" + m[2]) // It is 0 if it is none of s, ms, us and ns.
		switch m[1] {
		case "datetime64":
			types[column.Name] = []timeType{{kind: timestamp, unit: unit, zone: column.Metadata.Timezone}}
		case "timedelta64":
			types[column.Name] = []timeType{{kind: duration, unit: unit}}
		case "period":
			types[column.Name] = []timeType{{kind: period, frequency: m[2]}}
		}
	}
	return types, nil
}
