package tcp_test

import "testing"

func TestSinkAcknowledgesWhatIsInOrder(t *testing.T) {
	dialogue(t, "TCPSink", `
		data 0 1 3 4 -> 0 1 1 1
		show bytes_  -> 2000
		data 2 2     -> 4 4
		show bytes_  -> 5000`)
}

func TestDelayedSinkWaitsOnlyForSegmentsInOrder(t *testing.T) {
	dialogue(t, "TCPSink/DelAck", `
		data 0    -> 0
		data 1
		data 2    -> 2
		data 3
		wait 0.11 -> 3
		data 6    -> 3
		data 4    -> 4`)
}

// The segments are those of RFC 2018 section 7, case 3.
func TestSackSinkReportsTheNewestBlockFirst(t *testing.T) {
	dialogue(t, "TCPSink/Sack1", `
		data 0 -> 0
		data 2 -> 0+2-2
		data 4 -> 0+4-4+2-2
		data 6 -> 0+6-6+4-4+2-2
		data 3 -> 0+2-4+6-6
		data 1 -> 4+6-6
		data 5 -> 6`)
}

func TestDSackComesBeforeTheBlockThatHoldsIt(t *testing.T) {
	dialogue(t, "TCPSink/Sack1", `
		with generateDSacks_ true
		data 0 1 1 -> 0 1 1+1-1
		data 3 4   -> 1+3-3 1+3-4
		data 3     -> 1+3-3+3-4`)
}

func TestSinkEchoesCongestionUntilTheWindowIsReduced(t *testing.T) {
	dialogue(t, "TCPSink", `
		data 0+ece     -> 0+ece
		data 1+capable     -> 1
		data 2+capable+ce  -> 2+ece
		data 3+capable     -> 3+ece
		data 4+capable+cwr -> 4`)
}
