package json

// texts is many short texts in one allocation.
type texts struct {
	data []byte
	ends []uint32
}

// end makes one text of what has been appended to data since the last.
func (t *texts) end() { t.ends = append(t.ends, uint32(len(t.data))) }

func (t *texts) count() int { return len(t.ends) }

func (t *texts) at(i int32) []byte {
	if i == 0 {
		return t.data[:t.ends[0]]
	}
	return t.data[t.ends[i-1]:t.ends[i]]
}
