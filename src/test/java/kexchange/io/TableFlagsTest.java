package kexchange.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kexchange.api.Problem;
import kexchange.io.formats.Format;
import kexchange.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The flags that say what a table means. In the cases, ¶ is a line break, → a tab, and ~ a double quote. */
class TableFlagsTest {
    private static Cli run(String command, String flags, String text) {
        return Samples.run(
                command,
                text.replace('¶', '\n').replace('→', '\t').replace('~', '"'),
                Stream.of(flags.replace('~', '"').split(" "))
                        .filter(word -> !word.isEmpty())
                        .toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            --table similarity --at-most 1 --costs                         ¦ id,s,t¶a,1,9¶b,4,2¶c,7,3                   ¦ cost 12
            --table similarity --at-most 1 --costs --column demand=pop     ¦ id,s,pop,t¶a,1,1,9¶b,4,5,2¶c,7,1,3         ¦ cost 22
            --table similarity --at-most 1 --costs --transpose --column demand=pop ¦ site,a,b,c¶s,1,4,7¶pop,1,5,1¶t,9,2,3 ¦ cost 22
            --table similarity --at-most 1 --radius 3 --column demand=2    ¦ a,1,1,9¶b,5,4,2¶c,1,7,3                    ¦ value 6
            --table similarity --at-most 1 --radius 3 --costs              ¦ id,s,t¶a,1,9¶b,4,2¶c,7,3                   ¦ cost 1
            --table similarity --at-most 1 --costs                         ¦ id,s,t¶a,1/3,1¶b,2/3,0.5                   ¦ cost 1
            --table similarity --at-most 1 --costs --symmetric             ¦ 3¶a¶b 2¶c 5 4                              ¦ cost 6
            --table similarity --at-most 1 --costs --symmetric             ¦ a 0 2 5¶b 0 4¶c 0                          ¦ cost 6
            --table similarity --at-most 1 --costs --symmetric             ¦ 3¶a→2→5¶b→4¶c                              ¦ cost 6
            --table similarity --at-most 1 --costs --symmetric             ¦ 3¶a 0¶b 2 0¶c 5 4 0                        ¦ cost 6
            --table similarity --at-most 1 --costs --symmetric             ¦ 0¶2,0¶5,4,0                                ¦ cost 6
            --table similarity --at-most 1 --costs --symmetric             ¦ 3¶2¶5 4                                    ¦ cost 6
            --table similarity --at-most 1 --costs --symmetric             ¦ `  a b¶b 2¶c 5 4`                          ¦ cost 6
            --table similarity --at-most 1 --costs --symmetric             ¦ ,a,b,c¶a,0¶b,2,0¶c,5,4,0                   ¦ cost 6
            --table similarity --at-most 1 --costs --symmetric             ¦ id,a,b,c¶a,2,5¶b,4¶c                       ¦ cost 6
            --table similarity --at-most 1 --costs --symmetric             ¦ ,a,b,c¶a,,,¶b,2,,¶c,5,4,                   ¦ cost 6
            --table similarity --at-most 1 --costs --symmetric             ¦ a,,,¶b,2,,¶c,5,4,                          ¦ cost 6
            --table similarity --at-most 1 --costs --symmetric             ¦ ,2,5¶,,4¶,,                                ¦ cost 6
            --table similarity --at-most 1 --costs --symmetric             ¦ ,b,c¶a,2,5¶b,NA,4                          ¦ cost 6
            --table similarity --at-most 1 --costs --symmetric --column demand=w ¦ id,w,a,b,c¶a,9,0¶b,1,2,0¶c,1,5,4,0   ¦ cost 7
            --table similarity --at-most 1 --costs --symmetric             ¦ →3¶a¶b→2¶c→5→4                             ¦ cost 6
            --table similarity --at-most 1 --costs --symmetric             ¦ 5¶a, x¶b, x→1¶c, x→2→1¶d, x→3→2→1¶e, x→4→3→2→1 ¦ cost 6
            --table similarity --at-most 1                                 ¦ district,s,t¶a,1,2¶b,4,2                   ¦ value 5
            --table similarity --at-most 1                                 ¦ dose,0.5,1.5¶0.1,1,2¶0.2,4,2               ¦ value 5
            --table scores --at-most 1 --costs --symmetric                 ¦ a b 2¶a c 5¶b c 4                          ¦ cost 6
            --table scores --at-most 1 --radius 4 --symmetric              ¦ a b 2¶a c 5¶b c 4                          ¦ value 3
            --table scores --at-most 1 --transpose                         ¦ x,s,1¶y,s,2¶x,t,2                          ¦ value 3
            --table scores --at-most 2 --quota town=1                      ¦ site,town,client,score¶s,A,x,5¶t,A,y,4¶u,B,y,1 ¦ value 6
            --table scores --at-most 1 --column client=1 --skip-lines 1    ¦ 2 2 3¶1 7 4¶2 7 3¶2 8 5                    ¦ value 7
            --table similarity --at-most 2 --quota class=1                 ¦ id,a,b,c,class¶a,9,0,1,p¶b,0,8,0,p¶c,1,0,2,q ¦ value 11
            --table similarity --at-most 2 --quota 4=1                     ¦ 9,0,1,7¶0,8,0,7¶1,0,2,3                    ¦ value 11
            --table similarity --quota kind=1 --transpose                  ¦ site,kind,x,y¶s,p,5,0¶t,p,0,4¶u,q,0,1      ¦ value 6
            --table similarity --quota kind=1                              ¦ id,s,t,u¶kind,p,p,q¶x,5,0,0¶y,0,4,1        ¦ value 6
            --table features --at-most 2 --quota label=1                   ¦ f,g,label¶16,0,0¶0,9,0¶0,4,1¶1,0,2         ¦ value 6
            --table features --at-most 2 --quota 1=1                       ¦ p,16,0¶p,0,9¶q,0,4¶r,1,0                   ¦ value 6
            --table features --at-most 1 --column id=3                     ¦ 4,1,17¶9,0,23¶1,16,31                      ¦ value 5
            --table features --at-most 1 --column ignore=~2~               ¦ 0,1,2¶4.0,1.0,9.0¶9.0,4.0,1.0              ¦ value 5
            --table features --at-most 1 --transpose                       ¦ gene,s,t¶f,4,1¶g,9,1                       ¦ value 5
            --table features --at-most 1 --headings no                     ¦ % a,4,9¶c,1,0¶# b,1,1                      ¦ value 5
            --table similarity --at-most 1 --headings yes                  ¦ 1,2¶0.5,0.25¶0.5,1                         ¦ value 5/4
            --table similarity --at-most 1 --headings no                   ¦ 2019,2020¶1,0¶3,4¶0,2                      ¦ value 2026
            --table assignment --quota rows=2                              ¦ ,s,t,u¶a,9,8,7¶b,1,2,3                     ¦ value 20
            --table assignment --quota worker=2                            ¦ worker,s,t,u¶a,9,8,7¶b,1,2,3               ¦ value 20
            --table assignment --quota columns=2                           ¦ 9,1¶8,2¶7,3                                ¦ value 20
            --table assignment --quota team=1                              ¦ worker,team,s,t¶a,p,9,1¶b,p,1,8¶c,q,2,3    ¦ value 12
            --table assignment --costs                                     ¦ ,s,t¶a,1,100¶b,100,                        ¦ cost 200
            --table assignment --costs                                     ¦ ,s,t¶a,0,inf¶b,5,0                         ¦ cost 0
            --table assignment --radius 4                                  ¦ ,s,t¶a,1,4¶b,3,9                           ¦ value 2
            --table assignment --costs --at-most 1                         ¦ ,s,t¶a,5,4¶b,3,9                           ¦ cost 3
            --table assignment                                             ¦ ,s,t¶a,x,x¶b,x,                            ¦ value 2
            --table assignment ¦ %%MatrixMarket matrix coordinate real general¶2 2 3¶1 1 4¶2 2 3¶1 2 NaN                ¦ value 7
            --table matching --costs                                       ¦ a b 9¶b c 1¶c d 9                          ¦ cost 18
            --table matching --costs --quota paper=2 --quota reviewer=2    ¦ paper,reviewer,cost¶1,1,1¶1,2,2¶1,3,9¶2,1,3¶2,2,4 ¦ cost 10
            --table matching --quota area=1                                ¦ paper,reviewer,area,fit¶p,r,ai,5¶q,s,ai,4¶q,t,db,1 ¦ value 6
            --table matching --symmetric                                   ¦ left,right,gain¶1,2,5¶2,3,7                ¦ value 7
            --table matching --costs --column weight=cost                  ¦ a b {'cost': 3, 'x': {'cost': 1}}¶a c {'x': {'cost': 9}, 'cost': 2} ¦ cost 2
            --table matching                                               ¦ from,to,weight¶a,b,¶b,c,2¶c,d,NA           ¦ value 2
            --table graph --column source=3 --column target=1              ¦ a,2019,b¶b,2020,c                          ¦ value 2
            --table long --at-most 1 --column demand=weight                ¦ name,covers,weight¶s,a,9¶s,b,2¶t,b,2¶t,c,3 ¦ value 11
            --table long --quota who=1                                     ¦ bid,good,price,who¶a,x,5,p¶b,y,4,p¶c,y,1,q ¦ value 6
            --table long                                                   ¦ bid,good,price¶a,x,-5¶a,y,¶b,y,4           ¦ value 4
            --quota resources=2                                            ¦ name,resources,weight¶a,x,3¶b,x,2¶c,x,1    ¦ value 5
            --quota team=1 --quota role=1                                  ¦ name,team,role,weight¶a,p,u,5¶b,p,v,4¶c,q,u,4 ¦ value 8
            --column id=1 --column resources=2 --column weight=3           ¦ a,x,3¶b,x y,2¶c,y,1                        ¦ value 4
            --column weight=Price_EUR                                      ¦ name;resources;Price_EUR¶a;x;1.500 €¶b;y;20 € ¦ value 1520
            --skip-lines 2                                                 ¦ name,weight¶1,2,3,4¶name,resources,weight¶a,x,3 ¦ value 3
            --table similarity --at-most 1 --costs --symmetric             ¦ `  1 2 3¶2 4¶3 9 5¶4 7 3 2`                ¦ cost 12
            --table similarity --at-most 1 --costs --symmetric             ¦ ,a,b,c¶b,4,,¶c,9,5,¶d,7,3,2                ¦ cost 12
            --table similarity --at-most 1 --column value=x                ¦ id,s,t¶x,1,2¶y,4,2¶Total,5,4               ¦ value 5
            --table scores --at-most 1 --costs --symmetric                 ¦ a b 3¶b c 4¶c d 3                          ¦ cost 11
            --table matching ¦ a,b,~{'weight': 2, 'c': 'x'}~¶b,c,~{'c': ~~x's~~, 'weight': 7}~¶d,e,{} ¦ value 8
            --table matching ¦ a,b,{'weight':,2},,¶b,c,{'weight':,~7,~,'c':,'x'}¶d,e,{},,,          ¦ value 8
            --table matching ¦ a;b;{'weight': 2.5};¶b;c;{'weight': 7.5};                            ¦ value 15/2
            --table matching ¦ a→b→{'weight':→2}¶b→c→{'weight':→7}                                  ¦ value 7
            --table graph    ¦ ~{'a', 'b'}~,~{'c', 'd'}~¶~{'a', 'b'}~,~{'e', 'f'}~                  ¦ value 2
            """)
    void aStatedTableGivesItsOptimumWithNoWarning(String flags, String text, String right) {
        Cli result = run("optimum", flags, text);
        assertThat(result.err()).doesNotContain("warning", "error");
        String[] parts = right.split(" ", 2);
        assertThat(result.json().get(parts[0]).asString()).as(result.err()).isEqualTo(parts[1]);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            --table similarity ¦ id,s,t,Pop_2020¶a,1,0,1¶b,0,1,2¶c,1,1,1    ¦ --column value=Pop_2020
            --table similarity ¦ id,n,s,t¶a,900,1,0¶b,20,0,1¶c,30,1,1       ¦ --column demand=n
            --table similarity ¦ id,a,b,z¶a,1,2,2¶b,2,1,3                   ¦ --column ignore=z
            --table similarity ¦ 1,0,0¶0.5,1,0¶0.2,0.3,1                    ¦ --symmetric=false
            --table similarity ¦ 0,3,4¶3,0,5¶4,5,0                          ¦ --costs=false
            --table similarity ¦ facility,x,y,z¶s,1,2,3¶t,3,2,1             ¦ --transpose=false
            --table similarity ¦ dose,0.5,1.5¶x,0.1,0.2¶y,0.3,0.1           ¦ --headings yes
            --table similarity ¦ zone,a,b¶101,1,2¶104,3,4¶107,0,1           ¦ --column id=zone
            --table similarity ¦ population,1,2¶900,1,2¶20,1,1              ¦ --column demand=population
            --table similarity ¦ zone,s,t¶10.0,0.5,0.1¶20.0,0.2,1¶30.0,1,0  ¦ --column id=zone
            --table features   ¦ area,0,1,2¶p,4,4,1¶q,1,7,2                 ¦ --headings yes
            --table scores     ¦ site,client,travel_time¶s,x,1              ¦ --costs=false
            --table scores     ¦ site,client,score,demand¶s,x,1,5           ¦ --column demand=demand
            --table scores     ¦ site,client,score¶a,b,1¶a,c,2¶b,c,3        ¦ --symmetric=false
            --table scores     ¦ user,film,stars¶x,a,1¶y,a,2                ¦ --column client=user
            --table features   ¦ 5.1,3.5,0¶4.9,3.1,0¶6.3,3.3,1¶5.8,2.7,2    ¦ --column ignore=3
            --table features   ¦ f,g,Target¶1,2,0¶3,4,1                     ¦ --column value=Target
            --table features   ¦ % a,4,9¶b,1,1                              ¦ --headings no
            --table features   ¦ a,4,9¶# b,1,1                              ¦ --headings no
            --table matching   ¦ paper,reviewer,score¶1,2,9¶2,3,8           ¦ --quota paper=1
            --table matching   ¦ 4 3 3¶1 2 5¶2 3 1¶3 4 2                    ¦ --skip-lines 1
            --table matching   ¦ worker,t1,t2¶ann,9,2¶bob,6,4               ¦ --column target=t1
            --table graph      ¦ ann bob¶cy di                              ¦ --headings no
            --table long       ¦ Scenario,Sensor,Gain¶a,s,1¶b,s,2           ¦ --column name=Scenario
            --format csv       ¦ name,resources,weight,owner¶a,x,1,me       ¦ --column ignore=owner
            --table similarity --costs --transpose ¦ id,a,b,c¶s,1,4,7¶t,9,2,3¶pop,1,5,1             ¦ --column demand=~pop~
            --table similarity --costs ¦ id,s,t¶a,1,9¶b,4,2¶c,7,3¶rent,30,20                        ¦ --column ignore=~rent~
            --table similarity --costs ¦ id,s,t¶town,,¶a,1,9¶b,4,2                                  ¦ --column ignore=~town~
            --table assignment         ¦ id,s,t¶a,1,9¶b,4,2¶capacity,2,1                            ¦ --column value=~capacity~
            --table similarity --costs ¦ id,s,t,orders¶a,1,9,20¶b,4,2,3¶c,7,3,1¶d,2,2,2             ¦ --column demand=orders
            --table similarity --costs ¦ taz,North,South,East¶4,1,9,5¶8,4,2,3¶2,7,3,1               ¦ --column id=taz
            """)
    void aDoubtNamesTheFlagThatEndsIt(String flags, String text, String flag) {
        assertThat(run("convert", flags + " --at-most 1", text)
                        .err()
                        .lines()
                        .filter(line -> line.startsWith("warning")))
                .anyMatch(line -> line.contains(flag.replace('~', '"')));
        Cli settled = run("convert", flags + " --at-most 1 " + flag, text);
        assertThat(settled.err()).doesNotContain("warning", "error");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            --format csv                                  ¦ item,weight,value¶a,3,4                  ¦ knapsack
            --format csv                                  ¦ name,weight,value¶a,3,4                  ¦ knapsack
            --format csv                                  ¦ name,covers,weight¶a,x,4                 ¦ set cover
            --costs                                       ¦ name,resources,weight¶a,x,4              ¦ set cover
            --column size=kg --at-most 1                  ¦ name,weight,kg¶a,3,4                     ¦ knapsack
            --table features --at-most 1 --radius 2       ¦ 1,2¶3,4                                  ¦ --radius: it needs --table
            --quota a=1                                   ¦ p edge 2 1¶e 1 2                         ¦ it is for tables
            --column weight=prise                         ¦ name,resources,price¶a,x,4               ¦ did you mean "price"?
            --column weight=9                             ¦ name,resources,price¶a,x,4               ¦ the last is 3
            --column weight=2 --column weight=3           ¦ name,resources,price¶a,x,4               ¦ given twice
            --column wieght=3                             ¦ name,resources,price¶a,x,4               ¦ did you mean "weight"?
            --table similarity --quota kind=1             ¦ id,kind,s,t¶x,p,1,2¶y,q,3,4              ¦ --transpose
            --table similarity --at-most 1 --transpose --column demand=w ¦ id,w,s,t¶x,1,1,2¶y,2,3,4  ¦ no demand to each of the clients
            --table similarity --at-most 1 --column demand=w ¦ id,w,s¶x,,1¶y,2,3                     ¦ line 2: the demand is ""
            --table similarity --at-most 1 --symmetric    ¦ 1,2¶3,1                                  ¦ --symmetric does not fit
            --table similarity --at-most 1 --symmetric    ¦ 1,2,3,4¶2,1,5,6                          ¦ must be the same things
            --table similarity --at-most 1                ¦ id,s,t¶,km,km¶a,1,2                      ¦ units
            --table scores --quota client=1               ¦ site,client,score¶s,x,1                  ¦ --table matching
            --table scores --quota town=1                 ¦ site,client,score,town¶s,x,1,A¶s,y,1,B   ¦ line 3: the value "B" differs
            --table scores --at-most 1 --column demand=4  ¦ site,client,score,d¶s,x,1,5¶t,x,1,6      ¦ line 3: the demand "6" differs
            --table assignment --quota task=2             ¦ ,s,t¶a,1,2                               ¦ rows and columns
            --table graph --quota 1=1                     ¦ a b¶b c                                  ¦ vertices that are chosen
            --format csv                                  ¦ name,resources,weight¶a,x,$3¶b,y,€4      ¦ one unit
            --format csv                                  ¦ name,resources,weight¶a,x,-3             ¦ no rows are left
            --skip-lines 5                                ¦ name,resources,weight¶a,x,3              ¦ nothing is left
            """)
    void whatCannotBeMeantIsRefused(String flags, String text, String message) {
        assertThat(Samples.refusal(run("convert", flags, text))).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            --format csv       ¦ name,resources,weight¶# a,x,3¶% b,y,2¶# a remark¶c,z,1  ¦ 'elements': ['# a', '% b', 'c']
            --table features   ¦ name,f,g¶a,1,2¶# one, two, three¶b,3,4                  ¦ 'elements': ['a', 'b']
            --table features   ¦ My data¶# 0,1,2¶1.5,2,3¶4,5.5,6                         ¦ 'elements': ['1', '2']
            --table similarity ¦ district,10,20,30¶w,0.9,0.1,0.2¶x,0.8,0.3,0             ¦ 'elements': ['10', '20', '30']
            --table features   ¦ a,1.0,2.0¶b,0.5,0.25                                    ¦ 'elements': ['a', 'b']
            --table features   ¦ name f¶#a 1¶# b¶%c 2                                    ¦ 'elements': ['#a', '%c']
            --table features   ¦ f,g¶1,2¶,¶¶3,4                                          ¦ 'elements': ['1', '3']
            --table similarity ¦ 1,,2¶3,,4                                               ¦ 'elements': ['1', '3']
            --table similarity ¦ year,2019.0,2020.0¶1.0,0.5,0.25¶2.0,0.1,0.75            ¦ 'clients': {'1': {'2019': '1/2'
            --table similarity ¦ ~7~,~3~¶1,2¶3,4¶2,2                                     ¦ 'elements': ['7', '3']
            --table similarity ¦ ~a \\~b\\~~→~c~¶~x~→1→2                                 ¦ 'elements': ['a \\'b\\'', 'c']
            --table similarity ¦ id,s,t¶a,50%,12.5 %                                     ¦ 'a': {'s': '1/2', 't': '1/8'}
            --table similarity ¦ | id | s | t |¶|----|:---:|---|¶| a | ✓ | |¶| b | | X | ¦ {'a': {'s': 1}, 'b': {'t': 1}}
            --table similarity ¦ 9.999999999999999778e-01 1.000000000000000062e-09       ¦ '1': '4999999999999999889/5000000000000000000'
            --table similarity ¦ 0.12345678901234567890123 1e2                           ¦ '1': '12345678901234567890123/100000000000000000000000', '2': 100
            --table features   ¦ 2 3¶cat 1 0 2¶dog 0 1 1                                 ¦ 'elements': ['cat', 'dog']
            --table matching   ¦ 2¶a b 3¶b c 4                                           ¦ 'weights': {'a-b': 3, 'b-c': 4}
            --table matching   ¦ a b¶b c 4¶c a                                           ¦ 'weights': {'a-b': 1, 'b-c': 4, 'c-a': 1}
            --table matching   ¦ a b {'m': {'weight': 9}}¶b c {'s': '}', 'weight': 4}¶c d {'weight': None} ¦ 'weights': {'a-b': 1, 'b-c': 4}}
            --table matching   ¦ %%MatrixMarket matrix coordinate real general¶2 2 2¶1 2 1.5¶1 2 2 ¦ 'weights': {'1-2': '7/2'}
            --table graph      ¦ 4¶1 2¶2 3                                               ¦ 'elements': ['1', '2', '3', '4']
            --table graph      ¦ comment¶p td 2 1¶c:x¶1 2                                ¦ 'edges': [['1', '2']]
            --format csv       ¦ name,resources,weight¶a,x,~$1,200~¶b,y,($5.00)¶c,z,$ 3.5 ¦ 'weights': {'a': 1200, 'c': '7/2'}
            --format csv       ¦ name,resources,weight¶a,~['\\xe9', '\\U0001f600', '\\\\x41']~,1 ¦ 'a': ['é', '😀', '\\\\x41']
            """)
    void anOrdinaryFileIsRead(String flags, String text, String part) {
        Cli result = run("convert", flags + " --at-most 2", text);
        assertThat(result.out().replace('"', '\'')).as(result.err()).contains(part);
    }

    @Test
    void theFilesNameMaySuggestCosts(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("travel_times.csv"), "id,s,t\na,1,9\n");
        assertThat(Cli.run("convert", "--table", "assignment", file).err()).contains("warning", "--costs");
        assertThat(Cli.run("convert", "--table", "assignment", "--costs", file).err())
                .doesNotContain("warning");
    }

    @Test
    void aCodeFenceMayHoldAnyFormat() {
        String json = Samples.of(Format.JSON);
        assertThat(Samples.converted("Here it is:\n```json\n" + json + "```\nGood luck.\n"))
                .isEqualTo(Samples.converted(json));
    }

    @ParameterizedTest
    @CsvSource({"--quota team=1, 1", "--quota team=2 --quota squad=1, 1", "--quota team=1 --quota role=1, 2"})
    void nestedQuotasAndTheLimitAreOneMatroid(String flags, int k) {
        String text = "name,team,squad,role,weight¶a,p,p1,u,5¶b,p,p2,v,4¶c,q,q1,u,4¶d,q,q1,v,1¶e,r,r1,u,1";
        assertThat(run("solve", flags + " --at-most 2", text).json().get("k").asInt())
                .isEqualTo(k);
    }

    @Test
    void aLaterLimitJoinsQuotasButNoOtherMatroid() {
        String text = "name,team,weight\na,p,5\nb,p,4\nc,q,4\nd,r,1\n";
        String converted = run("convert", "--quota team=1", text).out();
        Cli limited = Samples.run("solve", converted, "--at-most", "2");
        assertThat(limited.json().get("k").asInt()).isEqualTo(1);
        assertThat(limited.json().get("value").asString()).isEqualTo("9");
        assertThat(Problem.parse(text, Map.of("quota", "team=1")).atMost(2).k()).isEqualTo(1);
        String plain = converted.replaceAll("\"quotas\": true,", "");
        assertThat(Samples.run("solve", plain, "--at-most", "2").json().get("k").asInt())
                .isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"--costs", "--radius 3"})
    void theEdgesOfANetworkAreNotTakenQuietlyForDistances(String flag) {
        String flags = "--table scores --at-most 1 --symmetric --skip-lines 1 " + flag;
        assertThat(run("convert", flags, "4 3 1¶1 2 1¶2 3 2¶3 4 9").err()).contains("warning", "shortest paths");
    }

    @Test
    void aConflictBelowTheScoresIsNotOverruledQuietly() {
        String flags = "--table matching --quota 1=1";
        assertThat(run("convert", flags, "p,r,9¶p,s,2¶p,r,-1").err()).contains("warning", "may still be chosen");
        assertThat(run("convert", flags, "p,r,9¶p,s,2¶r,p,-1").err()).doesNotContain("warning");
    }

    @Test
    void everyCommandShowsTheCostAndConvertKeepsIt(@TempDir Path folder) throws IOException {
        String flags = "--table similarity --costs --at-most 2 --include u";
        String text = "id,s,t,u¶a,1,9,8¶b,5,2,8¶c,7,3,1";
        String answer =
                Files.writeString(folder.resolve("answer.txt"), "s\nu\n").toString();
        for (String command : List.of("solve", "optimum", "verify", "check", "grade")) {
            String all = List.of("check", "grade").contains(command) ? answer + " " + flags : flags;
            assertThat(run(command, all, text).json().get("cost").asString())
                    .as(command)
                    .isEqualTo("7");
        }
        String converted =
                run("convert", "--table similarity --costs --at-most 2", text).out();
        assertThat(Samples.run("optimum", converted).json().get("cost").asString())
                .isEqualTo("6");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            --table features --at-most 1 ¦ f¶1¶~~¶9¶4                               ¦ 2 ¦ 3
            --format csv                 ¦ name,resources,weight¶a,x,-1¶b,x,2¶c,x,7 ¦ 1 ¦ 2
            --table matching             ¦ a b 1¶b a 1¶a c nan¶a d 5¶a e 6          ¦ 3 ¦ 5
            --table assignment           ¦ ,s,t¶a,,2¶b,3,4                          ¦ 2 ¦ 3
            """)
    void aPositionCountsTheRowsThatWereLeftOut(
            String flags, String text, String position, String value, @TempDir Path folder) throws IOException {
        String answer =
                Files.writeString(folder.resolve("answer.txt"), position).toString();
        assertThat(run("grade", answer + " --indices 0 " + flags, text)
                        .json()
                        .get("value")
                        .asString())
                .isEqualTo(value);
    }

    @Test
    void theLibraryTakesARepeatedOptionAsAListOrAMap() {
        String text = "bid,items,price,who\na,x,5,p\nb,y,4,p\nc,y,1,q\n";
        Map<String, Object> options =
                Map.of("column", List.of("name=bid", "resources=items", "weight=price"), "quota", Map.of("who", 1));
        assertThat(Problem.parse(text, options).optimum().elements()).containsExactly("a", "c");
    }
}
