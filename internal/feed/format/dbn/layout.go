package dbn

import "strings"

const versions = 3

// sizes are a field's bytes in each version, or 0 where it is not.
type sizes [versions]int

// definitionFields is the definition record, InstrumentDefMsg, in order. Numbers are
// little-endian, text ends at a zero, and "_" is not shown.
var definitionFields = []struct {
	names string
	kind  fieldKind
	sizes sizes
}{
	{"_", unsigned, sizes{1, 1, 1}},
	{"rtype", unsigned, sizes{1, 1, 1}},
	{"publisher_id", unsigned, sizes{2, 2, 2}},
	{"instrument_id", unsigned, sizes{4, 4, 4}},
	{"ts_event ts_recv", unsigned, sizes{8, 8, 8}},
	{"min_price_increment display_factor", signed, sizes{8, 8, 8}},
	{"expiration activation", unsigned, sizes{8, 8, 8}},
	{"high_limit_price low_limit_price max_price_variation", signed, sizes{8, 8, 8}},
	{"trading_reference_price", signed, sizes{8, 8, 0}},
	{"unit_of_measure_qty min_price_increment_amount price_ratio", signed, sizes{8, 8, 8}},
	{"strike_price", signed, sizes{0, 8, 8}},
	{"raw_instrument_id", unsigned, sizes{0, 0, 8}},
	{"leg_price leg_delta", signed, sizes{0, 0, 8}},
	{"inst_attrib_value", signed, sizes{4, 4, 4}},
	{"underlying_id", unsigned, sizes{4, 4, 4}},
	{"raw_instrument_id", unsigned, sizes{4, 4, 0}},
	{"market_depth_implied market_depth", signed, sizes{4, 4, 4}},
	{"market_segment_id max_trade_vol", unsigned, sizes{4, 4, 4}},
	{"min_lot_size min_lot_size_block min_lot_size_round_lot", signed, sizes{4, 4, 4}},
	{"min_trade_vol", unsigned, sizes{4, 4, 4}},
	{"_", unsigned, sizes{4, 0, 0}},
	{"contract_multiplier decay_quantity original_contract_size", signed, sizes{4, 4, 4}},
	{"_", unsigned, sizes{4, 0, 0}},
	{"leg_instrument_id", unsigned, sizes{0, 0, 4}},
	{"leg_ratio_price_numerator leg_ratio_price_denominator leg_ratio_qty_numerator leg_ratio_qty_denominator", signed, sizes{0, 0, 4}},
	{"leg_underlying_id", unsigned, sizes{0, 0, 4}},
	{"trading_reference_date", unsigned, sizes{2, 2, 0}},
	{"appl_id", signed, sizes{2, 2, 2}},
	{"maturity_year decay_start_date channel_id", unsigned, sizes{2, 2, 2}},
	{"leg_count leg_index", unsigned, sizes{0, 0, 2}},
	{"currency settl_currency", text, sizes{4, 4, 4}},
	{"secsubtype", text, sizes{6, 6, 6}},
	{"raw_symbol", text, sizes{22, 71, 71}},
	{"group", text, sizes{21, 21, 21}},
	{"exchange", text, sizes{5, 5, 5}},
	{"asset", text, sizes{7, 7, 11}},
	{"cfi security_type", text, sizes{7, 7, 7}},
	{"unit_of_measure", text, sizes{31, 31, 31}},
	{"underlying", text, sizes{21, 21, 21}},
	{"strike_price_currency", text, sizes{4, 4, 4}},
	{"leg_raw_symbol", text, sizes{0, 0, 71}},
	{"instrument_class", text, sizes{1, 1, 1}},
	{"_", unsigned, sizes{2, 0, 0}},
	{"strike_price", signed, sizes{8, 0, 0}},
	{"_", unsigned, sizes{6, 0, 0}},
	{"match_algorithm", text, sizes{1, 1, 1}},
	{"md_security_trading_status", unsigned, sizes{1, 1, 0}},
	{"main_fraction price_display_format", unsigned, sizes{1, 1, 1}},
	{"settl_price_type", unsigned, sizes{1, 1, 0}},
	{"sub_fraction underlying_product", unsigned, sizes{1, 1, 1}},
	{"security_update_action", text, sizes{1, 1, 1}},
	{"maturity_month maturity_day maturity_week", unsigned, sizes{1, 1, 1}},
	{"user_defined_instrument", text, sizes{1, 1, 1}},
	{"contract_multiplier_unit flow_schedule_type", signed, sizes{1, 1, 1}},
	{"tick_rule", unsigned, sizes{1, 1, 1}},
	{"leg_instrument_class leg_side", text, sizes{0, 0, 1}},
	{"_", unsigned, sizes{3, 10, 17}},
}

type recordLayout struct {
	names   []string
	columns []column
	size    int
}

type column struct {
	kind       fieldKind
	start, end int
}

func layoutOf(version int) (l recordLayout) {
	for _, fields := range definitionFields {
		size := fields.sizes[version-1]
		for name := range strings.FieldsSeq(fields.names) {
			if size > 0 && name != "_" {
				l.names = append(l.names, name)
				l.columns = append(l.columns, column{fields.kind, l.size, l.size + size})
			}
			l.size += size
		}
	}
	return l
}
