package dbn

import "strings"

const dbnVersions = 3

// dbnSizes are a field's bytes in each version, or 0 where it is not.
type dbnSizes [dbnVersions]int

// dbnFields is the definition record, InstrumentDefMsg, in order. Numbers are
// little-endian, text ends at a zero, and "_" is not shown.
var dbnFields = []struct {
	names string
	kind  dbnKind
	sizes dbnSizes
}{
	{"_", dbnUnsigned, dbnSizes{1, 1, 1}},
	{"rtype", dbnUnsigned, dbnSizes{1, 1, 1}},
	{"publisher_id", dbnUnsigned, dbnSizes{2, 2, 2}},
	{"instrument_id", dbnUnsigned, dbnSizes{4, 4, 4}},
	{"ts_event ts_recv", dbnUnsigned, dbnSizes{8, 8, 8}},
	{"min_price_increment display_factor", dbnSigned, dbnSizes{8, 8, 8}},
	{"expiration activation", dbnUnsigned, dbnSizes{8, 8, 8}},
	{"high_limit_price low_limit_price max_price_variation", dbnSigned, dbnSizes{8, 8, 8}},
	{"trading_reference_price", dbnSigned, dbnSizes{8, 8, 0}},
	{"unit_of_measure_qty min_price_increment_amount price_ratio", dbnSigned, dbnSizes{8, 8, 8}},
	{"strike_price", dbnSigned, dbnSizes{0, 8, 8}},
	{"raw_instrument_id", dbnUnsigned, dbnSizes{0, 0, 8}},
	{"leg_price leg_delta", dbnSigned, dbnSizes{0, 0, 8}},
	{"inst_attrib_value", dbnSigned, dbnSizes{4, 4, 4}},
	{"underlying_id", dbnUnsigned, dbnSizes{4, 4, 4}},
	{"raw_instrument_id", dbnUnsigned, dbnSizes{4, 4, 0}},
	{"market_depth_implied market_depth", dbnSigned, dbnSizes{4, 4, 4}},
	{"market_segment_id max_trade_vol", dbnUnsigned, dbnSizes{4, 4, 4}},
	{"min_lot_size min_lot_size_block min_lot_size_round_lot", dbnSigned, dbnSizes{4, 4, 4}},
	{"min_trade_vol", dbnUnsigned, dbnSizes{4, 4, 4}},
	{"_", dbnUnsigned, dbnSizes{4, 0, 0}},
	{"contract_multiplier decay_quantity original_contract_size", dbnSigned, dbnSizes{4, 4, 4}},
	{"_", dbnUnsigned, dbnSizes{4, 0, 0}},
	{"leg_instrument_id", dbnUnsigned, dbnSizes{0, 0, 4}},
	{"leg_ratio_price_numerator leg_ratio_price_denominator leg_ratio_qty_numerator leg_ratio_qty_denominator", dbnSigned, dbnSizes{0, 0, 4}},
	{"leg_underlying_id", dbnUnsigned, dbnSizes{0, 0, 4}},
	{"trading_reference_date", dbnUnsigned, dbnSizes{2, 2, 0}},
	{"appl_id", dbnSigned, dbnSizes{2, 2, 2}},
	{"maturity_year decay_start_date channel_id", dbnUnsigned, dbnSizes{2, 2, 2}},
	{"leg_count leg_index", dbnUnsigned, dbnSizes{0, 0, 2}},
	{"currency settl_currency", dbnText, dbnSizes{4, 4, 4}},
	{"secsubtype", dbnText, dbnSizes{6, 6, 6}},
	{"raw_symbol", dbnText, dbnSizes{22, 71, 71}},
	{"group", dbnText, dbnSizes{21, 21, 21}},
	{"exchange", dbnText, dbnSizes{5, 5, 5}},
	{"asset", dbnText, dbnSizes{7, 7, 11}},
	{"cfi security_type", dbnText, dbnSizes{7, 7, 7}},
	{"unit_of_measure", dbnText, dbnSizes{31, 31, 31}},
	{"underlying", dbnText, dbnSizes{21, 21, 21}},
	{"strike_price_currency", dbnText, dbnSizes{4, 4, 4}},
	{"leg_raw_symbol", dbnText, dbnSizes{0, 0, 71}},
	{"instrument_class", dbnText, dbnSizes{1, 1, 1}},
	{"_", dbnUnsigned, dbnSizes{2, 0, 0}},
	{"strike_price", dbnSigned, dbnSizes{8, 0, 0}},
	{"_", dbnUnsigned, dbnSizes{6, 0, 0}},
	{"match_algorithm", dbnText, dbnSizes{1, 1, 1}},
	{"md_security_trading_status", dbnUnsigned, dbnSizes{1, 1, 0}},
	{"main_fraction price_display_format", dbnUnsigned, dbnSizes{1, 1, 1}},
	{"settl_price_type", dbnUnsigned, dbnSizes{1, 1, 0}},
	{"sub_fraction underlying_product", dbnUnsigned, dbnSizes{1, 1, 1}},
	{"security_update_action", dbnText, dbnSizes{1, 1, 1}},
	{"maturity_month maturity_day maturity_week", dbnUnsigned, dbnSizes{1, 1, 1}},
	{"user_defined_instrument", dbnText, dbnSizes{1, 1, 1}},
	{"contract_multiplier_unit flow_schedule_type", dbnSigned, dbnSizes{1, 1, 1}},
	{"tick_rule", dbnUnsigned, dbnSizes{1, 1, 1}},
	{"leg_instrument_class leg_side", dbnText, dbnSizes{0, 0, 1}},
	{"_", dbnUnsigned, dbnSizes{3, 10, 17}},
}

type dbnLayout struct {
	names   []string
	columns []dbnColumn
	size    int
}

type dbnColumn struct {
	kind       dbnKind
	start, end int
}

func dbnLayoutOf(version int) (l dbnLayout) {
	for _, fields := range dbnFields {
		size := fields.sizes[version-1]
		for name := range strings.FieldsSeq(fields.names) {
			if size > 0 && name != "_" {
				l.names, l.columns = append(l.names, name), append(l.columns, dbnColumn{fields.kind, l.size, l.size + size})
			}
			l.size += size
		}
	}
	return l
}
