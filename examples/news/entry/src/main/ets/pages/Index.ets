import { BusinessError } from '@kit.BasicServicesKit'
import { fetchHeadlines, Headline } from '../Headlines'

const TIMED_OUT = 2300028

@Entry
@Component
struct Index {
  @State headlines: Headline[] = []
  @State status: string = ''

  aboutToAppear(): void {
    this.load()
  }

  load(): void {
    this.status = '加载中'
    fetchHeadlines()
      .then((headlines) => {
        this.headlines = headlines
        this.status = `共 ${headlines.length} 条`
      })
      .catch((error: BusinessError) => {
        this.status = error.code === TIMED_OUT ? '请求超时' : '加载失败'
      })
  }

  build() {
    Column({ space: 12 }) {
      Text(this.status)
      Button('刷新').onClick(() => this.load())
      List({ space: 8 }) {
        ForEach(this.headlines, (headline: Headline) => {
          ListItem() {
            Text(headline.title).fontSize(20)
          }
        }, (headline: Headline) => String(headline.id))
      }
    }
    .padding({ top: 36, left: 16, right: 16 })
  }
}
