package dcfext

import (
	"nsgo/plugins/linklayer"
	"nsgo/plugins/wireless/dcf"
	"nsgo/plugins/wireless/radio"
	"nsgo/sdk"
)

// FailReception leaves time for the ACK of a frame that it could not read.
func (m *Mac) FailReception() { m.setGap(m.eifs) }

// EndReception acts on a frame.
func (m *Mac) EndReception(a radio.Arrival) {
	m.setGap(m.difs)
	if a.Kind == linklayer.Data {
		m.ShowToTap(a.Packet)
	}
	if a.Destination != int32(m.Address) && a.Destination != sdk.Broadcast {
		m.reserveChannel(dcf.Seconds(a.Duration))
		a.Release()
		return
	}
	switch a.Kind {
	case linklayer.Data:
		m.receiveData(a)
		return
	case linklayer.RequestToSend:
		if !m.navEnds.Pending() {
			m.planReply(linklayer.ClearToSend, a.Source, dcf.Microseconds(dcf.Seconds(a.Duration)-m.SIFS-m.replyTime()))
		}
	case linklayer.ClearToSend:
		m.receiveCTS()
	case linklayer.Acknowledgment:
		m.receiveACK()
	}
	m.Log(a.Take())
}

func (m *Mac) planReply(kind linklayer.FrameKind, to int32, duration uint16) {
	m.forget(&m.reply)
	m.reply = m.newFrame(dcf.ReplyBytes, linklayer.Frame{Kind: kind, Destination: to, Duration: duration})
	m.replyDue.Reset(m.SIFS)
}

func (m *Mac) sendReply() {
	if m.reply != nil {
		m.isReplying = true
		m.DownTarget.Send(m.CopyPacket(m.reply))
	}
}

func (m *Mac) receiveCTS() {
	if m.stage != awaitingCTS {
		m.Stdout().Printf("txc_state_%d\nlogic error at TXC handling CTS indication\n", m.stage)
		return
	}
	m.forget(&m.rts)
	m.stage, m.shortRetries = awaitingSIFS, 0
	m.timeout.Reset(m.SIFS)
}

func (m *Mac) receiveACK() {
	if m.stage != awaitingACK {
		m.Stdout().Printf("logic error at TXC handling ACKIndication\n%d\n", m.stage)
		return
	}
	m.timeout.Stop()
	m.finish()
}

func (m *Mac) receiveData(a radio.Arrival) {
	frame := a.Frame
	p := a.Take()
	p.Size -= dataOverhead
	p.Forwards++
	if frame.Destination != sdk.Broadcast {
		m.planReply(linklayer.Acknowledgment, frame.Source, 0)
		if m.duplicates.Watches(frame.Source) && m.duplicates.Repeats(&frame) {
			m.DropFor(p, linklayer.DropDuplicate)
			return
		}
	}
	m.UpTarget.Send(p)
}
