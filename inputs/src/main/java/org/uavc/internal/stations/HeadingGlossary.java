package org.uavc.internal.stations;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Puts the usual headings of other languages into English, which the rest of the reader knows. */
final class HeadingGlossary {
  /**
   * Each line has an English term, and then its translations or common misspellings in lower case.
   */
  private static final String TERMS =
      """
      longitude latitude:经纬度,經緯度
      latitude longitude:纬经度,緯度経度,위경도
      latitude south:南纬,南緯
      longitude west:西经,西經,西経
      latitude:纬度,緯度,北纬,北緯,위도,широта,szerokość geograficzna,szerokość,zeměpisná šířka,šířka
      latitude:szélesség,breddgrad,breddegrad,leveysaste,latitudinea,πλάτος,vĩ độ,lintang,ละติจูด
      latitude:خط العرض,عرض جغرافیایی,קו רוחב,अक्षांश
      longitude:经度,經度,経度,东经,東經,東経,경도,долгота,довгота,długość geograficzna,zeměpisná délka
      longitude:długość,délka,hosszúság,längdgrad,lengdegrad,længdegrad,pituusaste,longitudinea,μήκος
      longitude:kinh độ,bujur,ลองจิจูด,خط الطول,طول جغرافیایی,קו אורך,देशांतर
      latitude:lattitude,latitute
      longitude:longtitude,longitute
      x:横坐标,橫坐標,横座标,橫座標,东坐标,横轴,abscisse,abscisa,ascissa
      y:纵坐标,縱坐標,纵座标,縱座標,北坐标,纵轴,ordonnée,ordenada,ordinata
      coordinates:坐标,坐標,座標,座标,位置,좌표,위치,координаты,координата,współrzędne,tọa độ,koordinat
      name:名称,名稱,名字,站名,点名,地名,名前,名,이름,명칭,명,название,наименование,назва,název,názov,név
      name:namn,navn,nimi,nume,isim,adı,όνομα,tên,nama,ชื่อ,الاسم,اسم,نام,שם,नाम,denominazione
      id:编号,編號,序号,序號,代号,代码,编码,站号,点号,番号,번호,номер,код,numéro,número,numero,nummer,numer,código
      station:基站,站点,站點,测站,地点,地點,基地局,기지국,지점,станция,estación,estação,stazione,stacja
      node:节点,節點,传感器,感測器,傳感器,用户,用戶,终端,设备,ノード,センサー,노드,센서,사용자,узел,датчик
      weight:权重系数,权重值,权重,權重,权值,權值,权系数,重み,ウェイト,가중치,вес,вага,waga,váha,súly,vikt,vekt,vægt
      weight:paino,pondere,pondération,ponderación,ponderação,weging,ağırlık,βάρος,trọng số,bobot,น้ำหนัก
      weight:الوزن,وزن,משקל,भार
      height:高度,高程,海拔,標高,高さ,고도,높이,высота,висота,wysokość,výška,hoogte,höjd,altezza,altitud,yükseklik
      rank:排名
      km:千米,公里,км
      m:米,公尺,м
      deg:度,град
      """;

  /** A term in another language. */
  private record Translation(String foreign, String english) {}

  /** The longest come first, so that a term is not taken for a shorter one within it. */
  private static final List<Translation> LONGEST_FIRST = terms();

  private HeadingGlossary() {}

  /** Returns a heading with the terms that are known put into English, if it has any. */
  static Optional<String> english(String heading) {
    String original = heading.toLowerCase(Locale.ROOT);
    String text = original;
    for (Translation term : LONGEST_FIRST) {
      int at = text.indexOf(term.foreign);
      int end = at + term.foreign.length();
      if (at >= 0 && isBorder(text, at) && isBorder(text, end)) {
        text = text.substring(0, at) + " " + term.english + " " + text.substring(end);
      }
    }
    return text.equals(original) ? Optional.empty() : Optional.of(text);
  }

  /** Chinese, Japanese and Korean join words without spaces, so a word may end anywhere in them. */
  private static boolean isBorder(String text, int at) {
    return at == 0
        || at == text.length()
        || !isSpacedLetter(text.charAt(at - 1))
        || !isSpacedLetter(text.charAt(at));
  }

  private static boolean isSpacedLetter(char letter) {
    return Character.isLetter(letter) && letter < '\u2E80';
  }

  private static List<Translation> terms() {
    List<Translation> terms = new ArrayList<>();
    for (String line : TERMS.split("\n", 0)) {
      int colon = line.indexOf(':');
      for (String foreign : line.substring(colon + 1).split(",", 0)) {
        terms.add(new Translation(foreign, line.substring(0, colon)));
      }
    }
    terms.sort(Comparator.comparingInt(term -> -term.foreign.length()));
    return List.copyOf(terms);
  }
}
