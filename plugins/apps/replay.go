package apps

import (
	"encoding/binary"
	"slices"

	"nsgo/sdk"
)

const (
	recordBytes           = 8
	microsecondsPerSecond = 1e6
)

// Record is one message of recorded traffic.
type Record struct {
	Gap   float64 // seconds since the one before
	Bytes int
}

// TraceFile is recorded traffic, which several sources may share.
type TraceFile struct {
	sdk.Object
	name    string
	records []Record
}

// TraceFileClass is Tracefile.
func TraceFileClass() *sdk.Class {
	return &sdk.Class{
		Name: "Tracefile", Help: "recorded traffic: pairs of big-endian 32-bit numbers, microseconds to wait and bytes to send",
		New: func() sdk.Instance { return &TraceFile{} },
		Commands: []sdk.Command{
			{Name: "filename", Args: "file", Help: "read file when a source first starts", Run: func(f *TraceFile, name string) { f.name = name }},
		},
	}
}

// Records returns at least one record, reading the file the first time.
func (f *TraceFile) Records() []Record {
	if f.records == nil {
		f.records = f.read()
	}
	return f.records
}

func (f *TraceFile) read() (records []Record) {
	if f.name == "" {
		f.Failf("it has no file; add `$tracefile filename FILE`")
	}
	data, err := f.ReadFile(f.name)
	if err != nil {
		f.Failf("it cannot read its traffic trace (%v); check the name given to `filename`", err)
	}
	if len(data) == 0 || len(data)%recordBytes != 0 {
		f.Failf("%s has %d bytes, but a traffic trace is one or more 8-byte records; write each with `binary format II $microseconds $bytes`",
			f.name, len(data))
	}
	for record := range slices.Chunk(data, recordBytes) {
		records = append(records, Record{
			Gap:   float64(binary.BigEndian.Uint32(record)) / microsecondsPerSecond,
			Bytes: int(int32(binary.BigEndian.Uint32(record[4:]))),
		})
	}
	if !slices.ContainsFunc(records, func(r Record) bool { return r.Gap > 0 }) {
		f.Failf("every record of %s waits 0 microseconds, so time would stand still; give at least one a gap", f.name)
	}
	return records
}

// Replay sends recorded traffic round and round, from a random place in it.
type Replay struct {
	Generator
	file    *TraceFile
	records []Record
	next    int
	due     Record
}

// ReplayClass is Application/Traffic/Trace.
func ReplayClass() *sdk.Class {
	return &sdk.Class{
		Name: "Application/Traffic/Trace", Help: "replays recorded traffic from a random place in it",
		New: func() sdk.Instance { return &Replay{} },
		Commands: []sdk.Command{{Name: "attach-tracefile", Args: "tracefile", Help: "replay this Tracefile", Run: func(r *Replay, file *TraceFile) {
			r.file, r.records = file, nil
		}}},
	}
}

// Begin chooses the first record.
func (r *Replay) Begin() {
	if r.file == nil {
		r.Failf("it has nothing to replay; add `$source attach-tracefile $tracefile`")
	}
	r.records = r.file.Records()
	r.next = int(r.Random().Uniform(0, float64(len(r.records))) + 0.5)
}

// Next moves to the next record.
func (r *Replay) Next() (gap float64, more bool) {
	if r.records == nil {
		r.records = r.file.Records()
	}
	r.next %= len(r.records) // rounding can start one past the end, where ns-2 reads stray memory
	r.due = r.records[r.next]
	r.next++
	return r.due.Gap, true
}

// Message is the record that is due.
func (r *Replay) Message() sdk.Message { return sdk.Message{Bytes: r.due.Bytes} }
