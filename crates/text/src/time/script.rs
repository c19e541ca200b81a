//! Traditional characters, as far as the grammar's words need them.

use std::borrow::Cow;

/// `text` in simplified characters. Both forms take three bytes, so every offset holds.
pub fn simplified(text: &str) -> Cow<'_, str> {
    if text.chars().all(|c| simplify(c) == c) {
        return Cow::Borrowed(text);
    }
    text.chars().map(simplify).collect()
}

#[rustfmt::skip]
fn simplify(c: char) -> char {
    match c {
        '點' => '点', '後' => '后', '週' => '周', '禮' => '礼', '號' => '号', '時' => '时', '鐘' => '钟',
        '個' => '个', '兩' => '两', '倆' => '俩', '間' => '间', '節' => '节', '聖' => '圣', '誕' => '诞',
        '慶' => '庆', '國' => '国', '親' => '亲', '農' => '农', '曆' | '歷' => '历', '陰' => '阴',
        '陽' => '阳', '舊' => '旧', '這' => '这', '過' => '过', '來' => '来', '現' => '现', '兒' => '儿',
        '勞' => '劳', '動' => '动', '婦' => '妇', '師' => '师', '樹' => '树', '軍' => '军', '萬' => '万',
        '臘' => '腊', '紀' => '纪', '幾' => '几', '與' => '与', '雙' => '双', '閏' => '闰', '頭' => '头',
        '裡' | '裏' => '里', '黃' => '黄', '線' => '线', '樓' => '楼', '門' => '门', '議' => '议',
        '見' => '见', '開' => '开', '會' => '会', '從' => '从', '塊' => '块', '沒' => '没', '遲' => '迟',
        _ => c,
    }
}
