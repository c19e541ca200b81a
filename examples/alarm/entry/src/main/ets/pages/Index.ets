import { addAlarm, Alarm, listAlarms, removeAlarm } from '../Alarms'

@Entry
@Component
struct Index {
  @State alarms: Alarm[] = []
  @State time: string = '07:30'
  @State title: string = '起床'

  aboutToAppear(): void {
    this.refreshAfter(Promise.resolve())
  }

  refreshAfter(change: Promise<Object | void>): void {
    change
      .then(async () => {
        this.alarms = await listAlarms()
        console.info(`${this.alarms.length} alarms are set`)
      })
      .catch((error: Error) => this.getUIContext().getPromptAction().showToast({ message: error.message }))
  }

  build() {
    Column({ space: 12 }) {
      Text('闹钟').fontSize(30).width('100%')
      Row({ space: 8 }) {
        TextInput({ text: $$this.time }).id('time').width(80)
        TextInput({ text: $$this.title }).id('title').width(150)
        Button('添加').onClick(() => this.refreshAfter(addAlarm(this.time, this.title)))
      }
      ForEach(this.alarms, (alarm: Alarm) => {
        Row({ space: 12 }) {
          Text(alarm.time).fontSize(28)
          Text(alarm.title).fontColor('#5b6673').layoutWeight(1)
          Text('删除').fontColor('#e84026').onClick(() => this.refreshAfter(removeAlarm(alarm.id)))
        }
        .width('100%')
        .padding(16)
        .borderRadius(16)
        .backgroundColor(Color.White)
      }, (alarm: Alarm) => String(alarm.id))
    }
    .height('100%')
    .padding({ top: 36, left: 16, right: 16 })
    .backgroundColor('#f1f3f5')
  }
}
