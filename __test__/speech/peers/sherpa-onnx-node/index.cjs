// Stands in for sherpa-onnx-node: it "hears" its own configuration, and exits as the real one does.

exports.OfflineRecognizer = class {
  constructor({ modelConfig }) {
    if (modelConfig.whisper?.language === 'xx') {
      console.error('Invalid language: xx')
      process.exit(255)
    }
    this.config = modelConfig
  }

  createStream() {
    return {
      acceptWaveform({ samples }) {
        this.length = samples.length
      },
    }
  }

  decode(stream) {
    stream.text = JSON.stringify({ ...this.config, length: stream.length })
  }

  getResult(stream) {
    return stream
  }
}

/** Decodes in chunks of half a second, and writes a 字 for each that is not silent. */
exports.OnlineRecognizer = class {
  constructor({ modelConfig }) {
    this.key = Object.keys(modelConfig)[0]
  }

  createStream() {
    return {
      pending: [],
      text: '',
      acceptWaveform({ samples }) {
        this.pending = [...this.pending, ...samples]
      },
      inputFinished() {
        this.isFinished = true
      },
    }
  }

  isReady(stream) {
    return stream.pending.length >= 8000
  }

  decode(stream) {
    if (stream.pending.splice(0, 8000).some(Boolean)) stream.text += '字'
  }

  getResult({ text, isFinished }) {
    return { text: isFinished ? `${text} ${this.key}` : text }
  }
}
