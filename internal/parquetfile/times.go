package parquetfile

import (
	"encoding/binary"
	"fmt"
	"strconv"
	"strings"
	"time"
	_ "time/tzdata" // A date must not depend on the machine's zone files.

	"github.com/parquet-go/parquet-go/format"
)

// timeType is what a writer says of a leaf beyond Parquet's own types, which
// have no zones, durations or periods. The zero value says nothing.
type timeType struct {
	kind      timeKind
	unit      time.Duration // of a timestamp or duration
	zone      string        // of a timestamp; none means a clock's time, in no zone
	frequency string        // of a period, as pandas names it
}

type timeKind string

const (
	timestamp timeKind = "timestamp"
	duration  timeKind = "duration"
	period    timeKind = "period"
)

// readTimeTypes has each leaf written as the frame that made the file would show it.
func readTimeTypes(root *Field, metadata []keyValue) (err error) {
	values := map[string]string{}
	for _, pair := range metadata {
		values[pair.Key] = pair.Value
	}
	var types map[string][]timeType
	if schema := values["ARROW:schema"]; schema != "" {
		types, err = arrowTimeTypes(schema)
	} else if frame := values["pandas"]; frame != "" {
		types, err = pandasTimeTypes(frame)
	}
	if err != nil {
		return err
	}
	for _, field := range root.Children {
		if len(types[field.Name]) != len(field.Leaves) {
			continue // A later writer changed the field, and copied the old metadata.
		}
		for i, leaf := range field.Leaves {
			if err := leaf.setTimeType(types[field.Name][i]); err != nil {
				return err
			}
		}
	}
	return nil
}

func (f *Field) setTimeType(t timeType) error {
	// Parquet's own unit counts, since a writer may have had to convert to it.
	switch logical := f.logical.(type) {
	case *format.TimestampType:
		if t.kind != timestamp || t.zone == "" || !logical.IsAdjustedToUTC {
			return nil
		}
		t.unit = logical.Unit.Value.Duration()
	case *format.TimeType:
		t.unit = logical.Unit.Value.Duration()
	}
	isCount := f.kind == format.Int64 && t.unit > 0
	switch {
	case t.kind == timestamp && f.kind == format.Int96:
		return f.setZone(int96Time, t.zone)
	case t.kind == timestamp && isCount:
		return f.setZone(ticksTime(t.unit), t.zone)
	case t.kind == duration && isCount:
		f.appendTo = durationAppender(t.unit)
	case t.kind == period && f.kind == format.Int64:
		f.appendTo = periodAppender(t.frequency)
	}
	return nil
}

func (f *Field) setZone(timeOf func([]byte) time.Time, name string) error {
	if name == "" {
		f.appendTo = timeAppender(timeOf, time.UTC, clockLayout)
		return nil
	}
	zone, ok := zoneNamed(name)
	if !ok {
		return UnsupportedError{fmt.Sprintf("the unknown time zone %.60q in the column %.60q", name, f.Name)}
	}
	f.appendTo = timeAppender(timeOf, zone, time.RFC3339Nano)
	return nil
}

// zoneNamed knows offsets and the names of the tz database.
func zoneNamed(name string) (*time.Location, bool) {
	if strings.EqualFold(name, "UTC") {
		return time.UTC, true
	}
	for _, layout := range []string{"Z07:00", "Z0700", "Z07"} {
		if t, err := time.Parse(layout, strings.TrimPrefix(name, "UTC")); err == nil {
			_, offset := t.Zone()
			return time.FixedZone(name, offset), true
		}
	}
	zone, err := time.LoadLocation(name)
	return zone, err == nil && zone != time.Local
}

const (
	clockLayout   = "2006-01-02T15:04:05.999999999"
	secondsPerDay = 24 * 60 * 60
)

func timeAppender(timeOf func([]byte) time.Time, zone *time.Location, layout string) appender {
	return func(dst, v []byte) []byte { return timeOf(v).In(zone).AppendFormat(dst, layout) }
}

// ticksTime reads a count of some unit since 1970.
func ticksTime(unit time.Duration) func([]byte) time.Time {
	if unit >= time.Second {
		return func(v []byte) time.Time { return time.Unix(whole(v)*int64(unit/time.Second), 0) }
	}
	perSecond := int64(time.Second / unit)
	return func(v []byte) time.Time { return time.Unix(whole(v)/perSecond, whole(v)%perSecond*int64(unit)) }
}

// int96Time reads nanoseconds of the day, then the Julian day.
func int96Time(v []byte) time.Time {
	const unixEpoch = 2440588
	return time.Unix((whole(v[8:])-unixEpoch)*secondsPerDay, whole(v[:8]))
}

// durationAppender writes "30 days" or "0 days 14:30:00", as pandas does.
func durationAppender(unit time.Duration) appender {
	sinceEpoch := ticksTime(unit)
	return func(dst, v []byte) []byte {
		t := sinceEpoch(v).UTC()
		midnight := t.Truncate(24 * time.Hour)
		dst = fmt.Appendf(dst, "%d days", midnight.Unix()/secondsPerDay)
		if t.Equal(midnight) {
			return dst
		}
		return t.AppendFormat(dst, " 15:04:05.999999999")
	}
}

// appendInterval writes Parquet's own kind of duration: months, days and milliseconds.
func appendInterval(dst, v []byte) []byte {
	if months := whole(v[:4]); months != 0 {
		dst = fmt.Appendf(dst, "%d months ", months)
	}
	milliseconds := whole(v[4:8])*secondsPerDay*1000 + whole(v[8:12])
	return durationAppender(time.Millisecond)(dst, binary.LittleEndian.AppendUint64(nil, uint64(milliseconds)))
}

// periodAppender writes a count of periods since 1970 as the period's name.
func periodAppender(frequency string) appender {
	switch strings.TrimLeft(frequency, "0123456789") { // "2M" counts months too.
	case "Y", "Y-DEC", "A", "A-DEC":
		return func(dst, v []byte) []byte { return strconv.AppendInt(dst, 1970+whole(v), 10) }
	case "M", "ME":
		month := func(v []byte) time.Time { return time.Date(1970, time.Month(1+whole(v)), 1, 0, 0, 0, 0, time.UTC) }
		return timeAppender(month, time.UTC, "2006-01")
	case "D":
		return timeAppender(ticksTime(24*time.Hour), time.UTC, time.DateOnly)
	case "h", "H":
		return timeAppender(ticksTime(time.Hour), time.UTC, clockLayout)
	case "min", "T":
		return timeAppender(ticksTime(time.Minute), time.UTC, clockLayout)
	case "s", "S":
		return timeAppender(ticksTime(time.Second), time.UTC, clockLayout)
	}
	// Any other, such as a week or a quarter, must not pass for a number or a date.
	return func(dst, v []byte) []byte { return fmt.Appendf(dst, "period %d of frequency %s", whole(v), frequency) }
}
